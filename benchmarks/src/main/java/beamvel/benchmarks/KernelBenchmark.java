package beamvel.benchmarks;

import beamvel.core.Kernels;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The base of a benchmark that runs once on each twin of a kernel. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public abstract class KernelBenchmark {
    @Param({"scalar", "vector"})
    public String path = "scalar";

    protected final Random random = new Random(1);

    protected <K> K twin(Class<K> kernel, K scalar) {
        return path.equals("vector") ? Kernels.vector(kernel) : scalar;
    }

    protected float[] noise(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) random.nextGaussian();
        }
        return values;
    }
}
