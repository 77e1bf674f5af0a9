package beamvel.core.ray;

import beamvel.core.Kernels;

/** Products of a sparse row with a grid. The row is a series of runs, each of {@link #RUN} cells in one column. */
public interface RunKernel {
    int RUN = 16;

    RunKernel BEST = Kernels.choose(RunKernel.class, new ScalarRunKernel());

    /** Writes the partial sums of the row times the grid, one for each place in a run, into {@code sums}. */
    void dot(int[] starts, float[] values, float[] grid, float[] sums);

    /** Adds {@code factor} times the row to the grid. */
    void add(int[] starts, float[] values, float factor, float[] grid);
}
