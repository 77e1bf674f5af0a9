package beamvel.storage;

/** The run folder could not be read or written. The message names the cause and the cure. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    StoreException(String message, Throwable cause) {
        super(message, cause);
    }
}
