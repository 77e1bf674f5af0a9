package beamvel.core.ray;

import java.util.Arrays;

/** The run kernel in plain Java. */
public final class ScalarRunKernel implements RunKernel {
    private static final int LANES = 16;

    @Override
    public void dot(int[] starts, float[] values, float[] grid, float[] sums) {
        Arrays.fill(sums, 0);
        for (int run = 0; run < starts.length; run++) {
            for (int i = 0; i < LANES; i++) {
                sums[i] += values[run * LANES + i] * grid[starts[run] + i];
            }
        }
    }

    @Override
    public void add(int[] starts, float[] values, float factor, float[] grid) {
        for (int run = 0; run < starts.length; run++) {
            for (int i = 0; i < LANES; i++) {
                grid[starts[run] + i] += factor * values[run * LANES + i];
            }
        }
    }
}
