package beamvel.core.work;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The places of a {@link Team}, one for each of its threads. Those that no member holds go to helpers. */
final class Places {
    private static final ThreadLocal<@Nullable Places> CURRENT = new ThreadLocal<>();
    private static final Executor HELPERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "beamvel-helper");
        thread.setDaemon(true);
        return thread;
    });

    /** Below zero for a moment when a member starts while a helper has its place. */
    private final AtomicInteger idle;

    /** Helpers without a place, which are still awake and take one by themselves. */
    private final AtomicInteger lingering = new AtomicInteger();

    /** The loops with items that have not begun, oldest first. */
    private final Queue<Loop> open = new ConcurrentLinkedQueue<>();

    Places(int threads) {
        idle = new AtomicInteger(threads);
    }

    static @Nullable Places ofThisThread() {
        return CURRENT.get();
    }

    <T> T call(Supplier<T> work) {
        Places before = CURRENT.get();
        CURRENT.set(this);
        claim();
        try {
            return work.get();
        } finally {
            release();
            CURRENT.set(before);
        }
    }

    /** Takes a place for a member, whether or not one is free. */
    void claim() {
        idle.decrementAndGet();
    }

    void release() {
        idle.incrementAndGet();
    }

    void open(Loop loop) {
        open.add(loop);
    }

    void close(Loop loop) {
        open.remove(loop);
    }

    /** Wakes a helper if there is work and a place for it, and none is awake. Returns whether it did. */
    boolean offerHelp() {
        if (lingering.get() > 0 || !takeForWork()) {
            return false;
        }
        HELPERS.execute(this::help);
        return true;
    }

    private boolean takeForWork() {
        return idle.get() > 0 && !open.isEmpty() && idle.getAndUpdate(free -> free > 0 ? free - 1 : free) > 0;
    }

    private void help() {
        CURRENT.set(this);
        try {
            do {
                drain();
            } while (awaitWork());
        } finally {
            CURRENT.remove();
        }
        // A loop may have opened while this helper still seemed awake.
        offerHelp();
    }

    /** Until all items have begun, or a member wants its place back. */
    private void drain() {
        try {
            for (Loop loop = open.peek(); loop != null && idle.get() >= 0; loop = open.peek()) {
                loop.computeNext();
            }
        } finally {
            release();
        }
    }

    private boolean awaitWork() {
        lingering.incrementAndGet();
        try {
            return lingerFor(this::takeForWork);
        } finally {
            lingering.decrementAndGet();
        }
    }

    /** Returns whether the event came in time. Any other thread that wants the core meanwhile gets it. */
    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the yield.
    static boolean lingerFor(BooleanSupplier event) {
        long start = System.nanoTime();
        while (!event.getAsBoolean()) {
            if (System.nanoTime() - start > Team.LINGER_NANOS) {
                return false;
            }
            Thread.yield();
        }
        return true;
    }
}
