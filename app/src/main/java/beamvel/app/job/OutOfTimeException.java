package beamvel.app.job;

/** A job stopped at a checkpoint because its time was up. The message says what it wrote. */
public final class OutOfTimeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OutOfTimeException(String message) {
        super(message);
    }
}
