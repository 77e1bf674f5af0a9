package beamvel.api;

import java.util.concurrent.CompletableFuture;

/** Stops the jobs that it was given to. What they have committed is kept, and they can be resumed. */
public final class Cancellation {
    private final CompletableFuture<Void> cancelled = new CompletableFuture<>();

    /** Returns at once. It may be called from any thread, also from a {@link Listener}. */
    public void cancel() {
        cancelled.complete(null);
    }

    /** One job's signal to stop. Completing it stops no other job. */
    CompletableFuture<Void> signal() {
        return cancelled.copy();
    }
}
