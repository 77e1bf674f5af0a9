package beamvel.core.work;

import beamvel.core.Numbers;
import beamvel.core.timing.Fork;
import beamvel.core.timing.Meter;
import beamvel.core.timing.Work;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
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

    /** The loops with items that have not begun, oldest first. */
    private final Queue<Loop<?>> open = new ConcurrentLinkedQueue<>();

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

    /** Gives a free place to a loop that is under way. For a member that has ended, and has no more work coming. */
    public void offerHelp() {
        if (!open.isEmpty()) {
            recruit();
        }
    }

    /**
     * Computes items with whatever help the calling thread's team can give; without a team, alone. If any fail, it
     * waits for those that have begun, and throws the failure of the first.
     */
    public static <T> List<T> each(int count, IntFunction<T> item) {
        return each(count, item, item.getClass());
    }

    private static <T> List<T> each(int count, IntFunction<T> item, Class<?> body) {
        Team team = CURRENT.get();
        return team == null || count < 2
                ? IntStream.range(0, count).mapToObj(item).toList()
                : team.new Loop<>(count, item).lead(Fork.nameOf(body));
    }

    /** Like {@link #each}, for very many numbers that are each quick to find. */
    public static double[] tabulate(int count, IntToDoubleFunction value) {
        List<Span> parts = new Span(0, count).split(1 + count / NUMBERS_PER_PART);
        return Numbers.concatenate(each(
                parts.size(),
                part -> {
                    int first = parts.get(part).first();
                    return Numbers.tabulate(parts.get(part).count(), i -> value.applyAsDouble(first + i));
                },
                value.getClass()));
    }

    /** Like {@link #each}, for tasks of different kinds. */
    public static <T> List<T> all(List<Supplier<T>> tasks) {
        return tasks.isEmpty()
                ? List.of()
                : each(tasks.size(), i -> tasks.get(i).get(), tasks.get(0).getClass());
    }

    private boolean recruit() {
        if (idle.getAndUpdate(free -> free > 0 ? free - 1 : free) <= 0) {
            return false;
        }
        HELPERS.execute(this::help);
        return true;
    }

    /** Until all items have begun, or a member wants its place back. */
    private void help() {
        CURRENT.set(this);
        try {
            for (Loop<?> loop = open.peek(); loop != null && idle.get() >= 0; loop = open.peek()) {
                loop.computeNext();
            }
        } finally {
            CURRENT.remove();
            idle.incrementAndGet();
        }
        // A loop may have opened while this place still seemed taken.
        offerHelp();
    }

    private final class Loop<T> {
        private final IntFunction<T> item;
        private final AtomicReferenceArray<T> results;
        private final Work[] works;
        private int next;
        private int running;
        private boolean leaderWaits;
        private int firstFailed = Integer.MAX_VALUE;
        private @Nullable Throwable failure;

        Loop(int count, IntFunction<T> item) {
            this.item = item;
            results = new AtomicReferenceArray<>(count);
            works = new Work[count];
        }

        List<T> lead(String name) {
            open.add(this);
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
            Meter.forked(Fork.ofLoop(name, Arrays.asList(works)));
            return IntStream.range(0, results.length()).mapToObj(results::get).toList();
        }

        boolean computeNext() {
            int index = take();
            if (index < 0) {
                return false;
            }
            try {
                // Each thread that starts wakes two more, so that 64 are at work after six wakings in a row.
                if (!open.isEmpty() && recruit() && 2 * index + 2 < works.length) {
                    recruit();
                }
                Meter meter = Meter.start();
                try {
                    results.set(index, item.apply(index));
                } finally {
                    works[index] = meter.stop();
                }
            } catch (RuntimeException | Error e) {
                fail(index, e);
            } finally {
                finish();
            }
            return true;
        }

        private synchronized int take() {
            if (next == works.length) {
                return -1;
            }
            running++;
            if (next + 1 == works.length) {
                open.remove(this);
            }
            return next++;
        }

        private synchronized void fail(int index, Throwable cause) {
            next = works.length;
            open.remove(this);
            if (index < firstFailed) {
                firstFailed = index;
                failure = cause;
            }
        }

        private synchronized void finish() {
            if (--running == 0 && leaderWaits) {
                // Before the helper looks for more work, so that it leaves its place if there is no other.
                idle.decrementAndGet();
                notifyAll();
            }
        }

        /** The helpers may have loops of their own, so the leader's place is free meanwhile. */
        private synchronized void awaitHelpers() {
            if (running == 0) {
                return;
            }
            leaderWaits = true;
            idle.incrementAndGet();
            offerHelp();
            boolean interrupted = false;
            while (running > 0) {
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
