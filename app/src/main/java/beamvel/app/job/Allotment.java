package beamvel.app.job;

import beamvel.actors.Listening;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * What one process may use for a job, besides its threads. No result depends on it.
 *
 * @param outOfTime once it is true, the job stops at its next checkpoint
 * @param listening where it accepts workers, if it does
 */
public record Allotment(BooleanSupplier outOfTime, Optional<Listening> listening) {
    public static final Allotment UNLIMITED = new Allotment(() -> false, Optional.empty());
}
