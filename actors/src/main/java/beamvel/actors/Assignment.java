package beamvel.actors;

import beamvel.core.GatherSource;
import beamvel.core.work.Method;
import beamvel.storage.RunStore;

/**
 * A method with all that the workflow needs to run it.
 *
 * @param mostIterations the run ends after this many iterations, over all stages
 */
public record Assignment<P extends Record>(
        Method<P> method,
        GatherSource source,
        RunStore store,
        int threads,
        int mostIterations,
        WorkListener listener) {}
