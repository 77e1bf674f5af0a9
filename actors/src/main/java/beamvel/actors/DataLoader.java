package beamvel.actors;

import beamvel.core.Gather;
import beamvel.core.work.Stacking;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
        private final Map<Integer, FutureTask<C>> recent = new HashMap<>();

        Window(OpenStage<?, ?> stage, Stacking<C, ?> stacking) {
            this.stage = stage;
            this.stacking = stacking;
        }

        void stack(Task task) {
            int[] needed = stacking.gathersOf(task.panel());
            int[] fresh = Arrays.stream(needed)
                    .filter(index -> !recent.containsKey(index))
                    .distinct()
                    .toArray();
            List<Supplier<Gather>> asked = stage.gathers.ask(fresh);
            for (int i = 0; i < fresh.length; i++) {
                Supplier<Gather> raw = asked.get(i);
                recent.put(fresh[i], new FutureTask<>(() -> stacking.condition(raw.get())));
            }
            List<Integer> kept = Arrays.stream(needed).boxed().toList();
            recent.keySet().retainAll(Set.copyOf(kept));
            List<FutureTask<C>> gathers = kept.stream().map(recent::get).toList();
            getContext()
                    .spawnAnonymous(BeamStacker.create(stacking, team), Threads.COMPUTE)
                    .tell(new BeamStacker.Stack<>(task, gathers));
        }
    }
}
