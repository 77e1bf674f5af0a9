package beamvel.benchmarks;

import beamvel.core.ray.RunKernel;
import beamvel.core.ray.ScalarRunKernel;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** The products with a block of sparse rows, which is larger than a core's own cache. An operation is one run. */
public class RunKernelBenchmark extends KernelBenchmark {
    private static final int ROWS = 1024;
    private static final int RUNS = 64;
    private static final int GRID_RUNS = 512;

    private final float[] grid = noise(GRID_RUNS * RunKernel.RUN);
    private final float[] sums = new float[RunKernel.RUN];
    private final float[][] values =
            Stream.generate(() -> noise(RUNS * RunKernel.RUN)).limit(ROWS).toArray(float[][]::new);
    private final int[][] starts = Stream.generate(() -> random.ints(0, GRID_RUNS)
                    .distinct()
                    .limit(RUNS)
                    .sorted()
                    .map(run -> run * RunKernel.RUN)
                    .toArray())
            .limit(ROWS)
            .toArray(int[][]::new);

    private RunKernel kernel = new ScalarRunKernel();

    @Setup
    public void choose() {
        kernel = twin(RunKernel.class, kernel);
    }

    @Benchmark
    @OperationsPerInvocation(ROWS * RUNS)
    public float dot() {
        float total = 0;
        for (int row = 0; row < ROWS; row++) {
            kernel.dot(starts[row], values[row], grid, sums);
            total += sums[0];
        }
        return total;
    }

    @Benchmark
    @OperationsPerInvocation(ROWS * RUNS)
    public float[] add() {
        for (int row = 0; row < ROWS; row++) {
            kernel.add(starts[row], values[row], 1e-3f, grid);
        }
        return grid;
    }
}
