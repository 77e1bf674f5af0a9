package beamvel.actors;

import org.jspecify.annotations.Nullable;

/** The work could not be finished. What was committed is kept. */
public final class WorkFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public WorkFailedException(String message) {
        super(message);
    }

    WorkFailedException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    public static WorkFailedException outOfMemory(OutOfMemoryError cause) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return new WorkFailedException(
                "out of memory (" + cause.getMessage() + "), with a heap of " + megabytes + " MB.\n"
                        + "Repeat the command with more, such as JAVA_OPTS=-Xmx" + Math.max(1, (megabytes + 511) / 512)
                        + "g, or with fewer --threads.",
                cause);
    }
}
