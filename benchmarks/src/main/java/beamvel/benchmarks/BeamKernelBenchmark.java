package beamvel.benchmarks;

import beamvel.core.beam.BeamKernel;
import beamvel.core.beam.ScalarBeamKernel;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** The beam kernel on a slant stack of a usual size. An operation is one row, or 16 values. */
public class BeamKernelBenchmark extends KernelBenchmark {
    private static final int OFFSETS = 20;
    private static final int SAMPLES = 600;
    private static final int BEAMS = 512;

    /** A complex trace. */
    private static final int VALUES = 2 * SAMPLES;

    private final float[] rows = noise(OFFSETS * SAMPLES * BeamKernel.ROW);
    private final float[] weights = noise(OFFSETS);
    private final float[] power = new float[BeamKernel.DIPS];
    private final float[] sum = new float[VALUES];

    /** Beams of one slope at successive times. */
    private final int[][] starts = IntStream.range(0, BEAMS)
            .mapToObj(time -> IntStream.range(0, OFFSETS)
                    .map(offset -> (offset * SAMPLES + time + 3 * offset) * BeamKernel.ROW)
                    .toArray())
            .toArray(int[][]::new);

    private BeamKernel kernel = new ScalarBeamKernel();

    @Setup
    public void choose() {
        kernel = twin(BeamKernel.class, kernel);
    }

    @Benchmark
    @OperationsPerInvocation(BEAMS * OFFSETS)
    public float stack() {
        float total = 0;
        for (int[] beam : starts) {
            total += kernel.stack(rows, beam, weights, OFFSETS, power);
        }
        return total;
    }

    @Benchmark
    @OperationsPerInvocation(OFFSETS * VALUES / 16)
    public float[] accumulate() {
        for (int trace = 0; trace < OFFSETS; trace++) {
            kernel.accumulate(sum, 0, rows, trace * (VALUES + 2), VALUES, weights[trace]);
        }
        return sum;
    }
}
