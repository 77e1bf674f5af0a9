package beamvel.actors;

import beamvel.core.Gather;
import beamvel.core.work.Stacking;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/**
 * Streams conditioned gathers to the stackers. Neighbouring panels share gathers, which are read once. A panel is asked
 * for only when a thread is free, so memory follows the threads and not the line.
 */
final class DataLoader extends AbstractBehavior<Task> {
    private final LocalTeam team;
    private @Nullable Window<?> window;

    static Behavior<Task> create(LocalTeam team) {
        return Behaviors.setup(context -> new DataLoader(context, team));
    }

    private DataLoader(ActorContext<Task> context, LocalTeam team) {
        super(context);
        this.team = team;
    }

    @Override
    public Receive<Task> createReceive() {
        return newReceiveBuilder().onAnyMessage(this::onTask).build();
    }

    private Behavior<Task> onTask(Task task) {
        // A second attempt must not inherit the read that failed or hung.
        if (window == null || window.stage != task.stage || task.ticket.getAttempt() > 0) {
            window = new Window<>(task.stage, task.stage.stacking());
        }
        window.stack(task);
        return this;
    }

    /** The gathers of the latest panel. Panels advance along the line, so older ones are not needed again. */
    private final class Window<C extends Record> {
        private final OpenStage<?, ?> stage;
        private final Stacking<C, ?> stacking;
        private Map<Integer, FutureTask<C>> recent = Map.of();

        Window(OpenStage<?, ?> stage, Stacking<C, ?> stacking) {
            this.stage = stage;
            this.stacking = stacking;
        }

        void stack(Task task) {
            Map<Integer, FutureTask<C>> known = recent;
            recent = new HashMap<>();
            List<FutureTask<C>> gathers = new ArrayList<>();
            for (int index : stacking.gathersOf(task.item())) {
                FutureTask<C> gather = known.get(index);
                if (gather == null) {
                    Supplier<Gather> raw = stage.gathers.ask(index);
                    gather = new FutureTask<>(() -> stacking.condition(raw.get()));
                }
                recent.put(index, gather);
                gathers.add(gather);
            }
            getContext()
                    .spawnAnonymous(BeamStacker.create(stacking, team), Threads.COMPUTE)
                    .tell(new BeamStacker.Stack<>(task, gathers));
        }
    }
}
