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
 * @param sideline work of the caller's on the final model, for one of the job's threads. It runs beside the stages that
 *     only read the model, if there are any left to run and the heap has room. If it throws, the job goes on
 * @param unitTimeout after which a unit counts as hung; if empty, it follows the time that others have taken
 */
public record Assignment(
        List<StagePlan> stages,
        GatherSource source,
        RunStore store,
        int mostIterations,
        BooleanSupplier outOfTime,
        Optional<Runnable> sideline,
        Optional<Duration> unitTimeout,
        WorkListener listener) {}
