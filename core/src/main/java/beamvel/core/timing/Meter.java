package beamvel.core.timing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Measures the {@link Work} of the calling thread. While a meter runs inside another, the outer one stands still. */
public final class Meter {
    /** An optimiser inside a unit runs the same loop hundreds of times. */
    private static final int SAMPLES = 3;

    private static final int MOST_TIMINGS = 8192;
    private static final ThreadLocal<@Nullable Meter> RUNNING = new ThreadLocal<>();

    private final @Nullable Meter outer;
    private Work work = Work.NONE;
    private long serial;
    private long mark;

    private Meter(@Nullable Meter outer, long now) {
        this.outer = outer;
        mark = now;
    }

    /** The caller must {@link #stop} it, on the same thread. */
    public static Meter start() {
        long now = Clocks.thread();
        Meter outer = RUNNING.get();
        if (outer != null) {
            outer.serial += now - outer.mark;
        }
        Meter meter = new Meter(outer, now);
        RUNNING.set(meter);
        return meter;
    }

    public Work stop() {
        long now = Clocks.thread();
        RUNNING.set(outer);
        if (outer != null) {
            outer.mark = now;
        }
        return new Work(work.forks(), serial + now - mark);
    }

    /** Computes something, and hands its work on even if it fails. */
    public static <T> T measure(Supplier<T> computation, Consumer<Work> onEnd) {
        Meter meter = start();
        try {
            return computation.get();
        } finally {
            onEnd.accept(meter.stop());
        }
    }

    /** Notes a loop that the calling thread has just led. */
    public static void forked(Fork loop) {
        Meter meter = RUNNING.get();
        if (meter != null) {
            meter.work =
                    meter.work.then(new Work(List.of(loop.thinned(MOST_TIMINGS).after(meter.serial)), 0), SAMPLES);
            meter.serial = 0;
        }
    }
}
