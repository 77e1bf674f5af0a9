package beamvel.core.ray;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.optim.LinearOperator;
import beamvel.core.work.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * Biondi's G: from a change of log velocity on the grid to the change of each beam's modelled half offset. No matrix
 * of the line is ever formed: this holds only the sensitivities along the rays of one block of beams, and is rebuilt
 * from one trace of those rays.
 *
 * <p>If η, or η and δ, are unknowns too, their layers follow those of log velocity in each column of the grid.
 */
public final class OffsetOperator implements LinearOperator {
    private static final int RUN = RunKernel.RUN;

    private final int columns;
    private final int rows;

    private final Bundles bundles;
    private final int[][] starts;

    /** A row may have room for more runs than it has. */
    private final float[][] values;

    private OffsetOperator(Grid grid, int blocks, int beams) {
        columns = grid.along().count();
        rows = blocks * grid.down().count();

        bundles = new Bundles(beams);
        starts = new int[beams][];
        values = new float[beams][];
        Arrays.fill(starts, new int[0]);
        Arrays.fill(values, new float[0]);
    }

    @Override
    public double[] apply(double[] model) {
        return apply(RunGrid.of(model, rows));
    }

    public double[] apply(RunGrid model) {
        double[] data = new double[starts.length];
        Team.forEach(bundles.count(), bundle -> {
            float[] sums = new float[RUN];
            bundles.forEachBeam(bundle, beam -> data[beam] = dot(beam, model.cells(), sums));
        });
        return data;
    }

    @Override
    public double[] transpose(double[] data) {
        return backProject(data).values();
    }

    public RunGrid backProject(double[] data) {
        return sum(back -> beam -> RunKernel.BEST.add(starts[beam], values[beam], (float) data[beam], back));
    }

    /** Adds W G {@code model} to {@code data} and returns Gᵀ W times that, for a diagonal W. It reads each beam's sensitivities once. */
    public RunGrid products(double[] weights, RunGrid model, double[] data) {
        return sum(back -> {
            float[] sums = new float[RUN];
            return beam -> {
                if (weights[beam] > 0) {
                    data[beam] += weights[beam] * dot(beam, model.cells(), sums);
                    RunKernel.BEST.add(starts[beam], values[beam], (float) (weights[beam] * data[beam]), back);
                }
            };
        });
    }

    /** The diagonal of Gᵀ W² G. */
    public double[] squaredColumns(double[] weights) {
        return sum(grid -> beam -> addSquares(beam, (float) weights[beam], grid))
                .values();
    }

    private void addSquares(int beam, float weight, float[] grid) {
        float[] row = values[beam];
        float[] squares = new float[row.length];
        for (int i = 0; i < row.length; i++) {
            squares[i] = row[i] * row[i];
        }
        RunKernel.BEST.add(starts[beam], squares, weight * weight, grid);
    }

    /** @param adder given a grid, what adds one beam to it */
    private RunGrid sum(Function<float[], IntConsumer> adder) {
        return Team.each(bundles.count(), bundle -> {
                    RunGrid part = RunGrid.zeros(columns, rows);
                    bundles.forEachBeam(bundle, adder.apply(part.cells()));
                    return part;
                })
                .stream()
                .reduce(RunGrid::absorb)
                .orElseThrow();
    }

    private double dot(int beam, float[] grid, float[] sums) {
        RunKernel.BEST.dot(starts[beam], values[beam], grid, sums);
        double sum = 0;
        for (int i = 0; i < RUN; i += 4) {
            sum += (sums[i] + sums[i + 1]) + (sums[i + 2] + sums[i + 3]);
        }
        return sum;
    }

    /** Collects the rays' sensitivities. */
    public static final class Builder {
        private final OffsetOperator operator;
        private final int height;

        private final int blocks;

        /** dw / d(ln v) for each cell of velocity, and 1 for the others. */
        private final float[] chain;

        /** For log velocity alone. */
        public Builder(Medium medium, int beams) {
            this(medium, 1, beams);
        }

        /** For so many of log velocity, η and δ. */
        public Builder(Medium medium, int blocks, int beams) {
            this(medium, new OffsetOperator(medium.squaredSlowness(), blocks, beams));
        }

        /** Writes over the operator of the same beams on the same grid. New rows would live just long enough to burden the garbage collector. */
        public Builder(Medium medium, OffsetOperator outdated) {
            operator = outdated;
            Arrays.fill(operator.starts, new int[0]);
            Grid squared = medium.squaredSlowness();
            blocks = operator.rows / squared.down().count();
            List<Grid> factors = new ArrayList<>(List.of(squared.with(Numbers.times(-2, squared.values()))));
            while (factors.size() < blocks) {
                factors.add(squared.map(value -> 1));
            }
            RunGrid derivatives = RunGrid.of(factors);
            height = derivatives.height();
            chain = derivatives.cells();
        }

        public OffsetOperator build() {
            return operator;
        }

        Rows newRows() {
            return new Rows(this);
        }
    }

    /** Writes the rows of one thread's beams, one beam at a time. */
    static final class Rows implements RayFan.Sensitivity {
        /** Rays move a little between models. */
        private static final int SPARE_RUNS = 2;

        private final OffsetOperator operator;
        private final int height;
        private final int blocks;
        private final float[] chain;
        private final float[] row;
        private final boolean[] touched;
        private final int[] runs;
        private int runCount;
        private int lastRun = -1;

        private Rows(Builder builder) {
            operator = builder.operator;
            height = builder.height;
            blocks = builder.blocks;
            chain = builder.chain;
            row = new float[chain.length];
            touched = new boolean[chain.length / RUN];
            runs = new int[touched.length];
        }

        @Override
        public int blocks() {
            return blocks;
        }

        @Override
        public void add(int column, int layer, double first, double second, double third, double fourth) {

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
            if (operator.values[beam].length < runCount * RUN) {
                operator.values[beam] = new float[(runCount + SPARE_RUNS) * RUN];
            }
            float[] values = operator.values[beam];
            for (int run = 0; run < runCount; run++) {
                int start = runs[run];
                touched[start / RUN] = false;
                for (int i = 0; i < RUN; i++) {
                    values[run * RUN + i] = row[start + i] * chain[start + i];
                    row[start + i] = 0;
                }
            }
            operator.starts[beam] = Arrays.copyOf(runs, runCount);

            runCount = 0;
            lastRun = -1;
        }
    }
}
