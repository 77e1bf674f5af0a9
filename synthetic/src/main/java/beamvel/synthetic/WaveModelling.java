package beamvel.synthetic;

import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/**
 * Shot records from the full acoustic wave equation, by finite differences of eighth order in space. It shares nothing
 * with the inversion's rays, so it can judge them.
 *
 * <p>In a VTI earth the horizontal stress H and the vertical one P differ:
 *
 * <pre>H_tt = v² ((1 + 2ε) H_xx + √(1 + 2δ) P_zz),   P_tt = v² (√(1 + 2δ) H_xx + P_zz).</pre>
 *
 * That is stable where ε ≥ δ. The source must lie in an isotropic layer, or it sends out a false shear wave.
 */
public final class WaveModelling {
    /** Eighth-order second derivative. */
    private static final float[] STENCIL = {-205f / 72, 8f / 5, -1f / 5, 8f / 315, -1f / 560};

    private static final int REACH = 4;
    private static final double CELLS_PER_WAVELENGTH = 7.5;

    /** Time stepping then speeds waves up by about 0.1 %. */
    private static final double STEPS_PER_PERIOD = 60;

    private static final int SPONGE = 40;

    private final Acquisition acquisition;
    private final double cell;
    private final double step;
    private final int stepsPerSample;
    private final int top;
    private final double origin;

    /** (v Δt / Δx)² by column and row, for the whole line. */
    private final float[][] courant;

    /** 1 + 2ε and √(1 + 2δ) in the same cells; without columns if the earth is isotropic. */
    private final float[][] horizontal;

    private final float[][] coupling;

    private final int width;

    /**
     * Grids the earth.
     *
     * @param slowest the lowest velocity in the model
     * @param margin how far beyond the spread reflections can come from
     */
    public WaveModelling(Earth earth, Acquisition acquisition, double depth, double slowest, double margin) {
        this(earth, Optional.empty(), acquisition, depth, slowest, margin);
    }

    /** Grids an anisotropic earth. */
    public WaveModelling(ShaleEarth shale, Acquisition acquisition, double depth, double margin) {
        this(shale.earth(), Optional.of(shale), acquisition, depth, ShaleEarth.WATER, margin);
    }

    private WaveModelling(
            Earth earth,
            Optional<ShaleEarth> shale,
            Acquisition acquisition,
            double depth,
            double slowest,
            double margin) {
        this.acquisition = acquisition;
        double receiverStep = acquisition.offsets().step();
        cell = receiverStep / Math.ceil(receiverStep * CELLS_PER_WAVELENGTH * acquisition.frequency() / slowest);
        top = acquisition.freeSurface() ? REACH : SPONGE;
        int behind = SPONGE + (int) (margin / cell);
        origin = acquisition.shots().origin() - behind * cell;
        width = 2 * behind + (int) Math.round(acquisition.offsets().last() / cell);
        int rows = top + (int) (depth / cell) + SPONGE;
        courant = new float
                [width
                        + 1
                        + (int) Math.round((acquisition.shots().last()
                                        - acquisition.shots().origin())
                                / cell)][rows];
        horizontal =
                shale.map(vti -> gridded((x, z) -> 1 + 2 * vti.epsilon(x, z))).orElse(new float[0][]);
        coupling = shale.map(vti -> gridded((x, z) -> Math.sqrt(1 + 2 * vti.delta(x, z))))
                .orElse(new float[0][]);
        double fastest = 0;
        for (int i = 0; i < courant.length; i++) {
            for (int k = 0; k < rows; k++) {
                courant[i][k] = (float) velocityOfCell(earth, origin + i * cell, (k - top) * cell);
                fastest = Math.max(fastest, courant[i][k] * (shale.isPresent() ? Math.sqrt(horizontal[i][k]) : 1));
            }
        }
        double longest = Math.min(0.5 * cell / fastest, 1 / (STEPS_PER_PERIOD * acquisition.frequency()));
        stepsPerSample = (int) Math.ceil(acquisition.time().step() / longest);
        step = acquisition.time().step() / stepsPerSample;
        for (float[] column : courant) {
            for (int k = 0; k < rows; k++) {
                column[k] = (float) Numbers.square(column[k] * step / cell);
            }
        }
    }

    private float[][] gridded(DoubleBinaryOperator value) {
        float[][] cells = new float[courant.length][courant[0].length];
        for (int i = 0; i < cells.length; i++) {
            for (int k = 0; k < cells[i].length; k++) {
                cells[i][k] = (float) value.applyAsDouble(origin + i * cell, Math.max(0, k - top) * cell);
            }
        }
        return cells;
    }

    /** Averages squared slowness down the cell, so that a dipping interface is no staircase. */
    private double velocityOfCell(Earth earth, double x, double z) {
        double sum = 0;
        for (int part = 0; part < 6; part++) {
            double depth = Math.max(0, z + (part - 2.5) * cell / 6);
            sum += 1
                    / Numbers.square(earth.velocity().applyAsDouble(x, depth)
                            * (1 + earth.texture().applyAsDouble(x, depth)));
        }
        return Math.sqrt(6 / sum);
    }

    /** The traces of one shot, by offset. Sources and receivers snap to the grid, whose step divides the receivers'. */
    public float[][] shoot(int shot) {
        int first = (int)
                Math.round((acquisition.shots().at(shot) - acquisition.shots().origin()) / cell);
        int source = (int) Math.round((acquisition.shots().origin() - origin) / cell);
        int rows = courant[0].length;
        int level = acquisition.freeSurface() ? top + 1 : top;
        Wavefield field = new Wavefield(first, rows);
        float[][] traces =
                new float[acquisition.offsets().count()][acquisition.time().count()];
        int lead = (int) Math.ceil(1.3 / (acquisition.frequency() * step));
        for (int n = -lead; n <= (acquisition.time().count() - 1) * stepsPerSample; n++) {
            if (n >= 0 && n % stepsPerSample == 0) {
                for (int j = 0; j < traces.length; j++) {
                    traces[j][n / stepsPerSample] = field.now[
                            source + (int) Math.round(acquisition.offsets().at(j) / cell)][level];
                }
            }
            field.advance();
            field.inject(source, level, (float) Acquisition.ricker(Math.PI * acquisition.frequency() * n * step));
        }
        return traces;
    }

    /** Pressure at two times. Every loop reads its arrays at one index, which the compiler turns into vector code. */
    private final class Wavefield {
        /** Keeps the quiet part of the field out of the slow subnormal range. */
        private static final float FLOOR = 1e-12f;

        private final int first;
        private final float[] keepByRow;
        private final float[] sum;
        private final float[] above;
        private final float[] below;
        private float[][] now;
        private float[][] before;

        /** The horizontal stress of a VTI earth, and its derivative along x in one column. */
        private float[][] acrossNow;

        private float[][] acrossBefore;
        private final float[] across;

        Wavefield(int first, int rows) {
            this.first = first;
            now = new float[width][rows];
            before = new float[width][rows];
            acrossNow = new float[horizontal.length == 0 ? 0 : width][rows];
            acrossBefore = new float[acrossNow.length][rows];
            across = new float[rows];
            sum = new float[rows];
            above = new float[rows];
            below = new float[rows];
            keepByRow = new float[rows];
            for (int k = REACH; k < rows - REACH; k++) {
                keepByRow[k] = keep(acquisition.freeSurface() ? rows - 1 - k : Math.min(k, rows - 1 - k));
            }
        }

        private float keep(int fromEdge) {
            return (float) (1
                    - 2.2
                            * acquisition.frequency()
                            * step
                            * Numbers.square(Math.max(0, 1 - (double) fromEdge / SPONGE)));
        }

        void inject(int column, int row, float amount) {
            now[column][row] += amount;
            if (acrossNow.length > 0) {
                acrossNow[column][row] += amount;
            }
        }

        void advance() {
            for (int i = REACH; i < width - REACH; i++) {
                if (acrossNow.length == 0) {
                    drive(i);
                } else {
                    driveBoth(i);
                    settle(acrossBefore[i], across, i);
                }
                settle(before[i], sum, i);
            }
            float[][] next = before;
            before = now;
            now = next;
            next = acrossBefore;
            acrossBefore = acrossNow;
            acrossNow = next;
        }

        private void drive(int i) {
            Arrays.fill(sum, FLOOR);
            for (int j = 1; j <= REACH; j++) {
                shift(now[i], j);
                addRing(sum, STENCIL[j], now[i - j], now[i + j], above, below);
            }
            addCentre(sum, now[i], courant[first + i]);
        }

        private void driveBoth(int i) {
            Arrays.fill(sum, FLOOR);
            Arrays.fill(across, FLOOR);
            for (int j = 0; j <= REACH; j++) {
                float weight = j == 0 ? STENCIL[0] / 2 : STENCIL[j];
                shift(now[i], j);
                addPair(sum, weight, above, below);
                addPair(across, weight, acrossNow[i - j], acrossNow[i + j]);
            }
            couple(across, sum, horizontal[first + i], coupling[first + i]);
            scale(sum, now[i], courant[first + i]);
            scale(across, acrossNow[i], courant[first + i]);
        }

        private void shift(float[] column, int by) {
            System.arraycopy(column, 0, above, by, sum.length - by);
            System.arraycopy(column, by, below, 0, sum.length - by);
        }

        /** Turns a column of the last time into that of the next. */
        private void settle(float[] column, float[] driven, int i) {
            leap(column, driven, keepByRow, keep(Math.min(i, width - 1 - i)));
            for (int j = 0; acquisition.freeSurface() && j <= REACH; j++) {
                column[top - j] = j == 0 ? 0 : -column[top + j];
            }
        }

        private static void addPair(float[] sum, float weight, float[] one, float[] other) {
            for (int k = 0; k < sum.length; k++) {
                sum[k] += weight * (one[k] + other[k]);
            }
        }

        private static void couple(float[] across, float[] down, float[] horizontal, float[] coupling) {
            for (int k = 0; k < across.length; k++) {
                float alongX = across[k];
                across[k] = horizontal[k] * alongX + coupling[k] * down[k];
                down[k] += coupling[k] * alongX;
            }
        }

        private static void scale(float[] sum, float[] now, float[] courant) {
            for (int k = 0; k < sum.length; k++) {
                sum[k] = courant[k] * sum[k] + 2 * now[k];
            }
        }

        private static void addRing(
                float[] sum, float weight, float[] left, float[] right, float[] above, float[] below) {
            for (int k = 0; k < sum.length; k++) {
                sum[k] += weight * (left[k] + right[k] + above[k] + below[k]);
            }
        }

        private static void addCentre(float[] sum, float[] now, float[] courant) {
            float centre = 2 * STENCIL[0];
            for (int k = 0; k < sum.length; k++) {
                sum[k] = courant[k] * (sum[k] + centre * now[k]) + 2 * now[k];
            }
        }

        private static void leap(float[] before, float[] sum, float[] keepByRow, float keepByColumn) {
            for (int k = 0; k < sum.length; k++) {
                float keep = keepByRow[k] * keepByColumn;
                before[k] = keep * (sum[k] - keep * before[k]);
            }
        }
    }
}
