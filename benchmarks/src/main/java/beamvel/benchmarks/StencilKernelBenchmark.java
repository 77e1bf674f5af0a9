package beamvel.benchmarks;

import beamvel.core.wave.ScalarStencilKernel;
import beamvel.core.wave.StencilKernel;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** The wave stencil on the grid of one shot, as {@code src/main/c/stencil.c} runs it. An operation is 16 cells. */
public class StencilKernelBenchmark extends KernelBenchmark {
    private static final int WIDTH = 240;
    private static final int ROWS = 160;
    private static final int SIZE = (ROWS + 4) * WIDTH;

    private final float[] now = noise(SIZE);
    private final float[] before = noise(SIZE);
    private final float[] courant = new float[SIZE];
    private final float[] keep = new float[SIZE];

    private StencilKernel kernel = new ScalarStencilKernel();

    /** A stable step and a slight loss keep the values ordinary however long the run. */
    @Setup
    public void choose() {
        kernel = twin(StencilKernel.class, kernel);
        Arrays.fill(courant, 0.02f);
        Arrays.fill(keep, 0.9999f);
    }

    @Benchmark
    @OperationsPerInvocation(2 * ROWS * WIDTH / 16)
    public float[] step() {
        kernel.step(now, before, courant, keep, WIDTH, 2 * WIDTH, SIZE - 2 * WIDTH);
        kernel.step(before, now, courant, keep, WIDTH, 2 * WIDTH, SIZE - 2 * WIDTH);
        return now;
    }
}
