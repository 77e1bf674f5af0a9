package beamvel.core.ray;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.optim.LinearOperator;
import beamvel.core.optim.Lsqr;
import java.util.Arrays;

/**
 * Biondi's G: from a change of log velocity on the grid to the change of each beam's modelled half offset. No matrix
 * of the line is ever formed: this holds only the sensitivities along the rays of one block of beams, and is rebuilt
 * from one trace of those rays.
 */
public final class OffsetOperator implements LinearOperator {
    private static final int RUN = RunKernel.RUN;

    private final int columns;
    private final int rows;

    /** Rows rounded up to whole runs. */
    private final int height;

    private final int[][] starts;
    private final float[][] values;

    private OffsetOperator(Grid grid, int beams) {
        columns = grid.along().count();
        rows = grid.down().count();
        height = (rows + RUN - 1) / RUN * RUN;
        starts = new int[beams][];
        values = new float[beams][];
        Arrays.fill(starts, new int[0]);
        Arrays.fill(values, new float[0]);
    }

    @Override
    public double[] apply(double[] model) {
        float[] grid = padded(model);
        float[] sums = new float[RUN];
        return Numbers.tabulate(starts.length, beam -> dot(beam, grid, sums));
    }

    @Override
    public double[] transpose(double[] data) {
        float[] grid = new float[columns * height];
        for (int beam = 0; beam < starts.length; beam++) {
            RunKernel.BEST.add(starts[beam], values[beam], (float) data[beam], grid);
        }
        return unpadded(grid);
    }

    /** u = W G {@code model} + {@code data} and Gᵀ W u, for a diagonal W, reading each beam's sensitivities once. */
    public Lsqr.Products products(double[] weights, double[] model, double[] data) {
        float[] grid = padded(model);
        float[] back = new float[grid.length];
        float[] sums = new float[RUN];
        double[] result = data.clone();
        for (int beam = 0; beam < starts.length; beam++) {
            if (weights[beam] > 0) {
                result[beam] += weights[beam] * dot(beam, grid, sums);
                RunKernel.BEST.add(starts[beam], values[beam], (float) (weights[beam] * result[beam]), back);
            }
        }
        return new Lsqr.Products(result, unpadded(back));
    }

    /** The diagonal of Gᵀ W² G. */
    public double[] squaredColumns(double[] weights) {
        float[] grid = new float[columns * height];
        for (int beam = 0; beam < starts.length; beam++) {
            for (int i = 0; i < values[beam].length; i++) {
                grid[starts[beam][i / RUN] + i % RUN] += (float) Numbers.square(weights[beam] * values[beam][i]);
            }
        }
        return unpadded(grid);
    }

    private double dot(int beam, float[] grid, float[] sums) {
        RunKernel.BEST.dot(starts[beam], values[beam], grid, sums);
        double sum = 0;
        for (int i = 0; i < RUN; i += 4) {
            sum += (sums[i] + sums[i + 1]) + (sums[i + 2] + sums[i + 3]);
        }
        return sum;
    }

    private float[] padded(double[] model) {
        float[] grid = new float[columns * height];
        for (int column = 0; column < columns; column++) {
            for (int k = 0; k < rows; k++) {
                grid[column * height + k] = (float) model[column * rows + k];
            }
        }
        return grid;
    }

    private double[] unpadded(float[] grid) {
        double[] model = new double[columns * rows];
        for (int column = 0; column < columns; column++) {
            for (int k = 0; k < rows; k++) {
                model[column * rows + k] = grid[column * height + k];
            }
        }
        return model;
    }

    /** Collects the rays' sensitivities, one beam at a time. */
    public static final class Builder implements RayFan.Sensitivity {
        private final OffsetOperator operator;

        /** dw / d(ln v) for each cell. */
        private final float[] chain;

        private final float[] row;
        private final boolean[] touched;
        private final int[] runs;
        private int runCount;
        private int lastRun = -1;

        public Builder(Medium medium, int beams) {
            operator = new OffsetOperator(medium.squaredSlowness(), beams);
            chain = operator.padded(Numbers.times(-2, medium.squaredSlowness().values()));
            row = new float[chain.length];
            touched = new boolean[chain.length / RUN];
            runs = new int[touched.length];
        }

        @Override
        public void add(int column, int layer, double first, double second, double third, double fourth) {
            int height = operator.height;
            int cell = column * height + layer;
            row[cell] += (float) first;
            row[cell + height] += (float) second;
            row[cell + 2 * height] += (float) third;
            row[cell + 3 * height] += (float) fourth;
            if (cell / RUN != lastRun) {
                lastRun = cell / RUN;
                for (int tap = 0, run = lastRun; tap < 4; tap++, run += height / RUN) {
                    if (!touched[run]) {
                        touched[run] = true;
                        runs[runCount++] = run * RUN;
                    }
                }
            }
        }

        void endRow(int beam) {
            float[] values = new float[runCount * RUN];
            for (int run = 0; run < runCount; run++) {
                int start = runs[run];
                touched[start / RUN] = false;
                for (int i = 0; i < RUN; i++) {
                    values[run * RUN + i] = row[start + i] * chain[start + i];
                    row[start + i] = 0;
                }
            }
            operator.starts[beam] = Arrays.copyOf(runs, runCount);
            operator.values[beam] = values;
            runCount = 0;
            lastRun = -1;
        }

        public OffsetOperator build() {
            return operator;
        }
    }
}
