package beamvel.benchmarks;

import beamvel.core.crs.Aperture;
import beamvel.core.crs.CrsKernel;
import beamvel.core.crs.ScalarCrsKernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** One CRS semblance over 40 midpoints of 30 offsets, traveltimes included. An operation is one trace. */
public class CrsKernelBenchmark extends KernelBenchmark {
    private static final int FOLD = 30;
    private static final int TRACES = 40 * FOLD;
    private static final int SAMPLES = 251;
    private static final int ROW = SAMPLES + 2 * CrsKernel.PADDING;

    /** A reflector at 600 m under 2500 m/s, sampled at 4 ms. */
    private static final CrsKernel.Operator OPERATOR = new CrsKernel.Operator(120, 0.02f, 0.011f, 0.04f, 1, 0, SAMPLES);

    private final float[] samples = noise(TRACES * ROW);
    private final float[] sums = new float[CrsKernel.SUMS];
    private final Aperture aperture = new Aperture(TRACES);
    private CrsKernel kernel = new ScalarCrsKernel();

    @Setup
    public void choose() {
        kernel = twin(CrsKernel.class, kernel);
        for (int j = 0; j < TRACES; j++) {
            aperture.add(j * ROW + CrsKernel.PADDING, 10 * Math.floorDiv(j, FOLD) - 200, 10 * (j % FOLD), 1);
        }
    }

    @Benchmark
    @OperationsPerInvocation(TRACES)
    public float[] semblance() {
        kernel.locate(OPERATOR, aperture);
        kernel.sum(samples, aperture, sums);
        return sums;
    }

    @Benchmark
    @OperationsPerInvocation(TRACES)
    public float[] withGradient() {
        kernel.locate(OPERATOR, aperture);
        kernel.sumWithSlopes(samples, aperture, sums);
        return sums;
    }
}
