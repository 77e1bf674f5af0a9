package beamvel.core.work;

import beamvel.core.timing.Fork;
import beamvel.core.timing.Meter;
import beamvel.core.timing.Work;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One loop of a {@link Team}. Its leader and any helpers take the items in order. */
final class Loop {
    private final Places places;
    private final IntConsumer item;
    private final Work[] works;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger unfinished;
    private volatile int firstFailed = Integer.MAX_VALUE;
    private volatile boolean ended;
    private @Nullable Throwable failure;
    private boolean leaderWaits;

    Loop(Places places, int count, IntConsumer item) {
        this.places = places;
        this.item = item;
        works = new Work[count];
        unfinished = new AtomicInteger(count);
    }

    void lead(String name) {
        places.open(this);
        while (computeNext()) {
            // Until all have begun.
        }
        if (!ended && stepAside()) {
            // Waiting awake is no work.
            Meter.measure(() -> Places.lingerFor(() -> ended) || sleepUntilEnded(), waiting -> {});
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        Meter.forked(Fork.ofLoop(name, Arrays.asList(works)));
    }

    /** Returns false if no item was left. */
    boolean computeNext() {
        int index = next.getAndUpdate(taken -> Math.min(works.length, taken + 1));
        if (index >= works.length - 1) {
            places.close(this);
        }
        if (index == works.length) {
            return false;
        }
        try {
            if (index < firstFailed) {
                compute(index);
            }
        } catch (RuntimeException | Error e) {
            fail(index, e);
        } finally {
            if (unfinished.decrementAndGet() == 0) {
                end();
            }
        }
        return true;
    }

    private void compute(int index) {
        // Each thread that starts wakes two more, so that 64 are at work after six wakings in a row.
        if (places.offerHelp() && 2 * index + 2 < works.length) {
            places.offerHelp();
        }
        Meter meter = Meter.start();
        try {
            item.accept(index);
        } finally {
            works[index] = meter.stop();
        }
    }

    private synchronized void fail(int index, Throwable cause) {
        if (index < firstFailed) {
            firstFailed = index;
            failure = cause;
        }
    }

    private synchronized void end() {
        if (leaderWaits) {
            // Before the helper looks for more work, so that it leaves its place if there is no other.
            places.claim();
        }
        ended = true;
        notifyAll();
    }

    /** The helpers may have loops of their own, so the leader's place is free meanwhile. Returns whether it must wait. */
    private synchronized boolean stepAside() {
        if (ended) {
            return false;
        }
        leaderWaits = true;
        places.release();
        places.offerHelp();
        return true;
    }

    private synchronized boolean sleepUntilEnded() {
        boolean interrupted = false;
        while (!ended) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return true;
    }
}
