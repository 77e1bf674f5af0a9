package beamvel.synthetic;

import beamvel.core.Numbers;
import java.util.Arrays;

/**
 * Shot records from the full acoustic wave equation, by finite differences of eighth order in space. It shares nothing
 * with the inversion's rays, so it can judge them.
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

    private final int width;

    /**
     * Grids the earth.
     *
     * @param slowest the lowest velocity in the model
     * @param margin how far beyond the spread reflections can come from
     */
    public WaveModelling(Earth earth, Acquisition acquisition, double depth, double slowest, double margin) {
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
        double fastest = 0;
        for (int i = 0; i < courant.length; i++) {
            for (int k = 0; k < rows; k++) {
                courant[i][k] = (float) velocityOfCell(earth, origin + i * cell, (k - top) * cell);
                fastest = Math.max(fastest, courant[i][k]);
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
            field.now[source][level] += (float) Acquisition.ricker(Math.PI * acquisition.frequency() * n * step);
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

        Wavefield(int first, int rows) {
            this.first = first;
            now = new float[width][rows];
            before = new float[width][rows];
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

        void advance() {
            for (int i = REACH; i < width - REACH; i++) {
                Arrays.fill(sum, FLOOR);
                for (int j = 1; j <= REACH; j++) {
                    System.arraycopy(now[i], 0, above, j, sum.length - j);
                    System.arraycopy(now[i], j, below, 0, sum.length - j);
                    addRing(sum, STENCIL[j], now[i - j], now[i + j], above, below);
                }
                addCentre(sum, now[i], courant[first + i]);
                leap(before[i], sum, keepByRow, keep(Math.min(i, width - 1 - i)));
                for (int j = 0; acquisition.freeSurface() && j <= REACH; j++) {
                    before[i][top - j] = j == 0 ? 0 : -before[i][top + j];
                }
            }
            float[][] next = before;
            before = now;
            now = next;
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
