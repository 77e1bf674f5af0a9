package beamvel.app.cli;

import beamvel.actors.Background;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * While it is open, SIGTERM, SIGINT and SIGHUP stop the work in order. The JVM then exits with 128 plus the signal.
 * Nothing depends on this tidiness: a run survives SIGKILL just as well.
 */
final class Interruption implements AutoCloseable {
    private static final Duration GRACE = Duration.ofMillis(2500);

    /** For the last words, since nobody may be reading the pipe. */
    private static final Duration FAREWELL = Duration.ofMillis(500);

    final CompletableFuture<Boolean> stop = new CompletableFuture<>();

    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Thread hook;

    Interruption(Runnable lastWords) {
        hook = new Thread(() -> {
            stop.complete(true);
            await(ended, GRACE);
            await(
                    Background.start("beamvel-farewell", () -> {
                        lastWords.run();
                        return true;
                    }),
                    FAREWELL);
        });
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException alreadyEnding) {
            stop.complete(true);
        }
    }

    private static void await(CompletableFuture<Boolean> event, Duration limit) {
        event.copy()
                .completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS)
                .exceptionally(failure -> false)
                .join();
    }

    /** After a signal this never returns: the caller would race the JVM for the exit status. */
    @Override
    public void close() {
        ended.complete(true);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyEnding) {
            new CompletableFuture<Void>().join();
        }
    }
}
