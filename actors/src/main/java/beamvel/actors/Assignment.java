package beamvel.actors;

import beamvel.core.GatherSource;
import beamvel.core.work.Method;
import beamvel.storage.RunStore;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * A method with all that the workflow needs to run it.
 *
 * @param mostIterations the run ends after this many iterations, over all stages
 * @param outOfTime asked after each checkpoint and panel; the run ends once it is true
 * @param unitTimeout after which a unit counts as hung; if empty, it follows the time that others have taken
 */
public record Assignment<P extends Record>(
        Method<P> method,
        GatherSource source,
        RunStore store,
        int mostIterations,
        BooleanSupplier outOfTime,
        Optional<Duration> unitTimeout,
        WorkListener listener) {}
