package beamvel.api;

import org.jspecify.annotations.Nullable;

/** A file, a setting or a run folder cannot be used. The message names the cause and the cure. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
