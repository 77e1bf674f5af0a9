package beamvel.core.wave;

import beamvel.core.Axis;
import beamvel.core.Kernels;
import beamvel.core.Numbers;
import java.util.List;

/**
 * The equation u_tt / v² − ∇²u = f on a grid, for the length of one record. The scheme is its own adjoint when it is
 * run backward in time.
 *
 * <p>Each step covers only the depths that a wave can have reached and can still return from. That halves the work, and
 * the bottom needs no absorbing layer.
 */
public final class WaveMedium {
    private static final StencilKernel KERNEL = Kernels.choose(StencilKernel.class, new ScalarStencilKernel());

    /** Loss per cell crossed at the outer edge of a side. More would reflect from the side's own onset. */
    private static final double ABSORPTION = 0.32;

    /** Rows ahead of the wavefront, for the scheme's precursors. */
    private static final int FRONT_MARGIN = 6;

    final WaveGrid grid;
    final Axis time;
    /** (v Δt / Δx)² / 12. */
    final float[] courant;

    final float[] keep;
    private final int[] ends;

    /**
     * Grids a medium.
     *
     * @param typical the velocity for which the absorbing sides are tuned
     * @param deepest the deepest source or receiver
     */
    public WaveMedium(WaveGrid grid, Axis time, float[] velocity, double typical, double deepest) {
        this.grid = grid;
        this.time = time;
        double perCell = time.step() / grid.cell();
        courant = new float[grid.size()];
        keep = new float[grid.size()];
        for (int i = 0; i < courant.length; i++) {
            if (velocity[i] * perCell > WaveGrid.COURANT * 1.001) {
                throw new IllegalArgumentException("the time step is unstable at " + velocity[i] + " m/s");
            }
            int column = i % grid.width();
            double inside = Math.max(0, 1 - (Math.min(column, grid.width() - 1 - column) + 0.5) / WaveGrid.SPONGE);
            courant[i] = (float) (Numbers.square(velocity[i] * perCell) / 12);
            keep[i] = (float) (1 - ABSORPTION * typical * perCell * inside * inside);
        }
        ends = ends(velocity, (int) (deepest / grid.cell()) + GridPoint.REACH);
    }

    private int[] ends(float[] velocity, int startLevel) {
        double[] arrivals = new double[grid.depths() + 1];
        for (int level = startLevel + 1; level < arrivals.length; level++) {
            float fastest = 0;
            for (int i = grid.index(0, level); i < grid.index(0, level + 1); i++) {
                fastest = Math.max(fastest, velocity[i]);
            }
            arrivals[level] = arrivals[level - 1] + grid.cell() / fastest;
        }
        int[] result = new int[time.count()];
        for (int step = 0, level = 0; 2 * step < result.length; step++) {
            while (level < grid.depths() && arrivals[level] <= step * time.step()) {
                level++;
            }
            result[step] = grid.index(0, Math.min(grid.depths(), level + FRONT_MARGIN) + 1);
            result[result.length - 1 - step] = result[step];
        }
        return result;
    }

    /** The end of the cells that matter at a step. */
    int end(int step) {
        return ends[step];
    }

    /** The pressure at each receiver and step, from a point source with one amplitude for each step. */
    public float[][] shoot(GridPoint source, float[] signal, List<GridPoint> receivers) {
        Field field = new Field();
        float[][] traces = new float[receivers.size()][time.count()];
        for (int step = 0; step < time.count(); step++) {
            field.record(receivers, traces, step);
            field.advance(step);
            field.inject(source, signal[step]);
        }
        return traces;
    }

    /** Pressure at two successive times. */
    final class Field {
        float[] now = new float[grid.size()];
        float[] before = new float[grid.size()];

        void advance(int step) {
            int width = grid.width();
            for (int i = 0; i < width; i++) {
                now[i] = -now[i + 2 * width];
            }
            KERNEL.step(now, before, courant, keep, width, 2 * width, ends[step]);
            float[] next = before;
            before = now;
            now = next;
        }

        /** Adds the source term of the step that was just taken. */
        void inject(GridPoint point, float amplitude) {
            point.add(now, courant, 12 * amplitude);
        }

        void record(List<GridPoint> receivers, float[][] traces, int step) {
            for (int j = 0; j < traces.length; j++) {
                traces[j][step] = receivers.get(j).read(now);
            }
        }

        Field copy() {
            Field copy = new Field();
            System.arraycopy(now, 0, copy.now, 0, now.length);
            System.arraycopy(before, 0, copy.before, 0, before.length);
            return copy;
        }
    }
}
