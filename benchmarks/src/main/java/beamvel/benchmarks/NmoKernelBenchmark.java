package beamvel.benchmarks;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.velan.Moveout;
import beamvel.core.velan.NmoKernel;
import beamvel.core.velan.ScalarNmoKernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** The semblance scan's kernel on 16 gathers, with no mute. An operation is one offset at one velocity and time. */
public class NmoKernelBenchmark extends KernelBenchmark {
    private static final int OFFSETS = 48;
    private static final int VELOCITIES = 200;
    private static final Axis TIME = new Axis(626, 0, 0.004);

    private final float[] samples = noise(OFFSETS * TIME.count() * NmoKernel.LANES);
    private final Moveout moveout =
            new Moveout(TIME, Numbers.tabulate(OFFSETS, j -> 100 + 50 * j), new Axis(VELOCITIES, 1400, 10), 100);
    private final float[] power = new float[VELOCITIES * NmoKernel.LANES];
    private final float[] energy = new float[power.length];
    private NmoKernel kernel = new ScalarNmoKernel();

    @Setup
    public void choose() {
        kernel = twin(NmoKernel.class, kernel);
        moveout.moveTo(TIME.count() / 2);
    }

    @Benchmark
    @OperationsPerInvocation(OFFSETS * VELOCITIES)
    public float[] stack() {
        kernel.stack(samples, moveout, power, energy);
        return power;
    }
}
