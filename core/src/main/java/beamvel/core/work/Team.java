package beamvel.core.work;

import beamvel.core.Numbers;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A number of threads, of which the idle ones help the busy ones with their loops. Results come in order, so they do
 * not depend on who helped. A parallel stream would not do: it heeds neither {@code --threads} nor the other units.
 */
public final class Team {
    private static final int NUMBERS_PER_PART = 4096;
    private static final ThreadLocal<@Nullable Team> CURRENT = new ThreadLocal<>();
    private static final Executor HELPERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "beamvel-helper");
        thread.setDaemon(true);
        return thread;
    });

    /** Below zero for a moment when a member starts while a helper has its place. */
    private final AtomicInteger idle;

    public Team(int threads) {
        idle = new AtomicInteger(threads);
    }

    /** Does some work on the calling thread, as a member of this team. */
    public <T> T call(Supplier<T> work) {
        Team before = CURRENT.get();
        CURRENT.set(this);
        idle.decrementAndGet();
        try {
            return work.get();
        } finally {
            idle.incrementAndGet();
            CURRENT.set(before);
        }
    }

    /**
     * Computes items with whatever help the calling thread's team can give; without a team, alone. If any fail, it
     * waits for those that have begun, and throws the failure of the first.
     */
    public static <T> List<T> each(int count, IntFunction<T> item) {
        Team team = CURRENT.get();
        return team == null || count < 2
                ? IntStream.range(0, count).mapToObj(item).toList()
                : team.new Loop<>(count, item).lead();
    }

    /** Like {@link #each}, for very many numbers that are each quick to find. */
    public static double[] tabulate(int count, IntToDoubleFunction value) {
        List<Span> parts = new Span(0, count).split(1 + count / NUMBERS_PER_PART);
        return Numbers.concatenate(each(parts.size(), part -> {
            int first = parts.get(part).first();
            return Numbers.tabulate(parts.get(part).count(), i -> value.applyAsDouble(first + i));
        }));
    }

    /** Like {@link #each}, for tasks of different kinds. */
    public static <T> List<T> all(List<Supplier<T>> tasks) {
        return each(tasks.size(), i -> tasks.get(i).get());
    }

    private final class Loop<T> {
        private final IntFunction<T> item;
        private final AtomicReferenceArray<T> results;
        private int next;
        private int running;
        private int firstFailed = Integer.MAX_VALUE;
        private @Nullable Throwable failure;

        Loop(int count, IntFunction<T> item) {
            this.item = item;
            results = new AtomicReferenceArray<>(count);
        }

        List<T> lead() {
            while (computeNext()) {
                // Until all have begun.
            }
            awaitHelpers();
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            return IntStream.range(0, results.length()).mapToObj(results::get).toList();
        }

        private void help() {
            CURRENT.set(Team.this);
            while (idle.get() >= 0 && computeNext()) {
                // Until all have begun, or a member wants its place back.
            }
            CURRENT.remove();
            idle.incrementAndGet();
        }

        private boolean computeNext() {
            int index = take();
            if (index < 0) {
                return false;
            }
            try {
                if (index + 1 < results.length() && idle.getAndUpdate(free -> free > 0 ? free - 1 : free) > 0) {
                    HELPERS.execute(this::help);
                }
                results.set(index, item.apply(index));
            } catch (RuntimeException | Error e) {
                fail(index, e);
            } finally {
                finish();
            }
            return true;
        }

        private synchronized int take() {
            if (next == results.length() || failure != null) {
                return -1;
            }
            running++;
            return next++;
        }

        private synchronized void fail(int index, Throwable cause) {
            if (index < firstFailed) {
                firstFailed = index;
                failure = cause;
            }
        }

        private synchronized void finish() {
            if (--running == 0) {
                notifyAll();
            }
        }

        /** The helpers may have loops of their own, so the leader's place is free meanwhile. */
        private synchronized void awaitHelpers() {
            boolean interrupted = false;
            idle.incrementAndGet();
            while (running > 0) {
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            idle.decrementAndGet();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
