package beamvel.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The length of a processor cycle, which turns the kernels' times into cycles. */
@State(Scope.Thread)
public class ClockBenchmark {
    private static final int STEPS = 10_000;

    private long value = 1;

    /** Each step is two instructions of one cycle, and each waits for the one before. */
    @Benchmark
    @OperationsPerInvocation(2 * STEPS)
    public long cycle() {
        long key = value | 1;
        long chain = value;
        for (int step = 0; step < STEPS; step++) {
            chain = Long.rotateLeft(chain, 7) ^ key;
        }
        value = chain;
        return chain;
    }
}
