package beamvel.actors;

import beamvel.core.work.Stacking;
import beamvel.core.work.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** Stacks the panel of one midpoint, and stops. */
final class BeamStacker {
    /** @param gathers shared with neighbouring stackers; whichever comes first does the reading */
    record Stack<C>(Task task, List<FutureTask<C>> gathers) {}

    private BeamStacker() {}

    static <C extends Record> Behavior<Stack<C>> create(Stacking<C, ?> stacking, LocalTeam team) {
        return Behaviors.receiveMessage(stack -> {
            team.perform(stack.task(), () -> stacking.stack(stack.task().panel(), collect(stack.gathers())));
            return Behaviors.stopped();
        });
    }

    private static <C> List<C> collect(List<FutureTask<C>> gathers) {
        // First all that nobody has begun, so that no thread waits while there is reading to do.
        List<FutureTask<C>> unread =
                gathers.stream().filter(gather -> !gather.isDone()).toList();
        Team.each(unread.size(), i -> {
            unread.get(i).run();
            return i;
        });
        List<C> conditioned = new ArrayList<>();
        try {
            for (FutureTask<C> gather : gathers) {
                conditioned.add(gather.get());
            }
        } catch (ExecutionException e) {
            throw Background.unchecked(Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        return conditioned;
    }
}
