package beamvel.actors;

import beamvel.core.work.Stacking;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** Stacks the panel of one midpoint, and stops. */
final class BeamStacker {
    /** @param gathers shared with neighbouring stackers; whichever comes first does the reading */
    record Stack<C>(Task task, List<FutureTask<C>> gathers) {}

    private BeamStacker() {}

    static <C extends Record> Behavior<Stack<C>> create(Stacking<C, ?> stacking) {
        return Behaviors.receiveMessage(stack -> {
            stack.task().perform(() -> stacking.stack(stack.task().item(), collect(stack.gathers())));
            return Behaviors.stopped();
        });
    }

    private static <C> List<C> collect(List<FutureTask<C>> gathers) throws Exception {
        // First all that nobody has begun, so that no thread waits while there is reading to do.
        gathers.forEach(FutureTask::run);
        List<C> conditioned = new ArrayList<>();
        try {
            for (FutureTask<C> gather : gathers) {
                conditioned.add(gather.get());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof Exception cause ? cause : e;
        }
        return conditioned;
    }
}
