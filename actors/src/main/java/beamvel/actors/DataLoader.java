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

/**
 * Streams conditioned gathers to the stackers. Neighbouring panels share gathers, which are read once. A panel is asked
 * for only when a thread is free, so memory follows the threads and not the line.
 */
final class DataLoader<C extends Record> extends AbstractBehavior<Task> {
    private final Stacking<C, ?> stacking;
    private final Supply<Gather> source;

    /** The gathers of the latest panel. Panels advance along the line, so older ones are not needed again. */
    private Map<Integer, FutureTask<C>> recent = Map.of();

    static <C extends Record> Behavior<Task> create(Stacking<C, ?> stacking, Supply<Gather> source) {
        return Behaviors.setup(context -> new DataLoader<>(context, stacking, source));
    }

    private DataLoader(ActorContext<Task> context, Stacking<C, ?> stacking, Supply<Gather> source) {
        super(context);
        this.stacking = stacking;
        this.source = source;
    }

    @Override
    public Receive<Task> createReceive() {
        return newReceiveBuilder().onAnyMessage(this::onTask).build();
    }

    private Behavior<Task> onTask(Task task) {
        // A second attempt must not inherit the read that failed or hung.
        Map<Integer, FutureTask<C>> known = task.ticket.getAttempt() == 0 ? recent : Map.of();
        recent = new HashMap<>();
        List<FutureTask<C>> gathers = new ArrayList<>();
        for (int index : stacking.gathersOf(task.item())) {
            FutureTask<C> gather = known.get(index);
            if (gather == null) {
                Supplier<Gather> raw = source.ask(index);
                gather = new FutureTask<>(() -> stacking.condition(raw.get()));
            }
            recent.put(index, gather);
            gathers.add(gather);
        }
        getContext()
                .spawnAnonymous(BeamStacker.create(stacking), Threads.COMPUTE)
                .tell(new BeamStacker.Stack<>(task, gathers));
        return this;
    }
}
