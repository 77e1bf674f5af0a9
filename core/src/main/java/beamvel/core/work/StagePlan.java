package beamvel.core.work;

import java.util.Optional;

/**
 * One entry in a job's list of stages. It is a public record, stored when the job begins. When its turn comes it makes
 * its choices from what the earlier stages found.
 */
public interface StagePlan {
    /** The stage to run, or nothing if it is not needed. The result depends on the history alone. */
    Optional<Stage<?>> open(History history);
}
