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
    private static final ThreadLocal<OfThread> THREADS = ThreadLocal.withInitial(OfThread::new);

    private static final class OfThread {
        final ThreadClock clock = new ThreadClock();

        @Nullable
        Meter running;
    }

    private final OfThread thread;
    private final @Nullable Meter outer;
    private Work work = Work.NONE;
    private long serial;
    private long mark;

    private Meter(OfThread thread, long now) {
        this.thread = thread;
        outer = thread.running;
        mark = now;
    }

    /** The caller must {@link #stop} it, on the same thread. */
    public static Meter start() {
        OfThread thread = THREADS.get();
        long now = thread.clock.read();
        Meter meter = new Meter(thread, now);
        if (meter.outer != null) {
            meter.outer.serial += now - meter.outer.mark;
        }
        thread.running = meter;
        return meter;
    }

    public Work stop() {
        long now = thread.clock.read();
        thread.running = outer;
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
        Meter meter = THREADS.get().running;
        if (meter != null) {
            meter.work =
                    meter.work.then(new Work(List.of(loop.thinned(MOST_TIMINGS).after(meter.serial)), 0), SAMPLES);
            meter.serial = 0;
        }
    }
}
