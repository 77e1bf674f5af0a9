package beamvel.actors;

import beamvel.core.GatherSource;
import beamvel.core.work.StagePlan;
import beamvel.storage.RunStore;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * A job with all that the workflow needs to run it.
 *
 * @param stages its list of stages; the same as when the store began it
 * @param mostIterations the run ends after this many iterations, over all stages
 * @param outOfTime asked after each checkpoint and panel; the run ends once it is true
 * @param unitTimeout after which a unit counts as hung; if empty, it follows the time that others have taken
 */
public record Assignment(
        List<StagePlan> stages,
        GatherSource source,
        RunStore store,
        int mostIterations,
        BooleanSupplier outOfTime,
        Optional<Duration> unitTimeout,
        WorkListener listener) {}
