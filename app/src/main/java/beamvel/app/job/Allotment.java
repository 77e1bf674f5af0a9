package beamvel.app.job;

import java.util.function.BooleanSupplier;

/**
 * What one process may use for a job, besides its threads. No result depends on it.
 *
 * @param outOfTime once it is true, the job stops at its next checkpoint
 */
public record Allotment(BooleanSupplier outOfTime) {
    public static final Allotment UNLIMITED = new Allotment(() -> false);
}
