package beamvel.api;

import beamvel.app.job.JobListener;
import beamvel.core.Warning;
import beamvel.messages.proto.Checkpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Passes a job's events to a program's listener, whose exceptions must not reach the workflow's retries. */
final class Relay implements JobListener {
    private final Listener listener;
    private final CompletableFuture<Void> stop;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Throwable failure;

    Relay(Listener listener, CompletableFuture<Void> stop) {
        this.listener = listener;
        this.stop = stop;
    }

    @Override
    public void stacked(int done, int total) {
        tell(() -> listener.stacked(done, total));
    }

    @Override
    public void committed(Checkpoint checkpoint) {
        tell(() -> listener.iterated(checkpoint.getIteration(), checkpoint.getPhase(), checkpoint.getObjective()));
    }

    @Override
    public void note(String text) {
        tell(() -> listener.noted(text));
    }

    @Override
    public synchronized void warn(Warning warning) {
        warnings.add(warning.text());
        tell(() -> listener.warned(warning.text()));
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    synchronized void throwIfListenerFailed() {
        if (failure != null) {
            throw new JobFailedException("the listener failed: " + failure, failure);
        }
    }

    private synchronized void tell(Runnable call) {
        if (failure != null) {
            return;
        }
        try {
            call.run();
        } catch (Throwable e) {
            // Also a failed assertion, or a checked exception from another JVM language.
            failure = e;
            stop.complete(null);
        }
    }
}
