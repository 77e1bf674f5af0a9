package beamvel.storage;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The run folder could not be read or written. The message names the cause and the cure. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean damage;

    private StoreException(String message, @Nullable Throwable cause, boolean damage) {
        super(message, cause);
        this.damage = damage;
    }

    StoreException(String cause, String cure) {
        this(cause + "\n" + cure, null, false);
    }

    /** A failure of the disk or its permissions; {@code action} completes "cannot ...". */
    public static StoreException cannot(String action, Exception cause) {
        String reason = cause instanceof AccessDeniedException
                ? "Permission denied"
                : cause instanceof FileSystemException system
                        ? Objects.requireNonNullElse(system.getReason(), system.toString())
                        : cause.getMessage();
        return new StoreException(
                "cannot " + action + ": " + reason
                        + "\nMake room on the disk or fix the permissions, then repeat the command.",
                cause,
                false);
    }

    static StoreException damaged(Path where, String what, @Nullable Throwable cause) {
        return new StoreException(
                where + " is damaged: " + what
                        + "\nResume the run: it keeps what is sound and computes the rest again.",
                cause,
                true);
    }

    /** True if the stored bytes are wrong or missing, rather than out of reach. */
    boolean isDamage() {
        return damage;
    }
}
