package beamvel.api;

/** A job failed although its input was good, as on a full disk. What it had committed is kept. */
public final class JobFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    JobFailedException(String message, Throwable cause) {
        super(message, cause);
    }
}
