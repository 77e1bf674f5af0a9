package beamvel.core;

/** A file or setting that cannot be used. The message names the cause and the cure, and is shown as it is. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String cause, String cure) {
        super(cause + "\n" + cure);
    }
}
