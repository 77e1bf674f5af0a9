package beamvel.actors;

import java.util.Objects;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** Computes one unit's share of a pass. Its reply is also its request for the next unit. */
final class RayTraceWorker {
    private RayTraceWorker() {}

    /** @param onIdle told of the worker when it has computed, before its reply goes out */
    static Behavior<Task> create(LocalTeam team, Consumer<ActorRef<Task>> onIdle) {
        return Behaviors.receive((context, task) -> {
            team.perform(task, () -> {
                try {
                    return task.stage.compute(
                            task.unit(), Objects.requireNonNull(task.pass).get());
                } finally {
                    onIdle.accept(context.getSelf());
                }
            });
            return Behaviors.same();
        });
    }
}
