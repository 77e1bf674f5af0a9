package beamvel.core.work;

import java.util.Optional;

/**
 * One entry in a job's list of stages. It is a public record, stored when the job begins. When its turn comes it makes
 * its choices from what the earlier stages found.
 */
public interface StagePlan {
    /** The stage to run, or nothing if it is not needed. The result depends on the history alone. */
    Optional<Stage<?>> open(History history);

    /**
     * Whether its stage only makes something of the final model. Such a stage has no solver. Neighbours of this kind do
     * not see each other in their history, and run at the same time.
     */
    default boolean readsOnlyTheModel() {
        return false;
    }
}
