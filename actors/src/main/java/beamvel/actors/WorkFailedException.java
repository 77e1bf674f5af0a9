package beamvel.actors;

/** The work could not be finished. What was committed is kept. */
public final class WorkFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    WorkFailedException(String message) {
        super(message);
    }
}
