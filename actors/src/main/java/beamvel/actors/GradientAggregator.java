package beamvel.actors;

import beamvel.core.work.Pass;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.RunPass;
import beamvel.messages.proto.UnitFailed;
import beamvel.messages.proto.UnitShare;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/** Hands the units of a pass to the workers that ask for them, and sums their shares in unit order. */
final class GradientAggregator extends AbstractBehavior<GradientAggregator.Command> {
    sealed interface Command {}

    record Run(RunPass request, ActorRef<LineSearchCoordinator.Command> replyTo) implements Command {}

    record Computed(UnitShare share, ActorRef<RayTraceWorker.Work> worker) implements Command {}

    record NotComputed(UnitFailed failure, ActorRef<RayTraceWorker.Work> worker) implements Command {}

    private final UnitShelf<?, ?> units;
    private final ActorRef<OptimizerSupervisor.Command> supervisor;
    private final Deque<ActorRef<RayTraceWorker.Work>> idle = new ArrayDeque<>();
    private @Nullable Round<?> round;
    private @Nullable ActorRef<LineSearchCoordinator.Command> replyTo;

    static Behavior<Command> create(
            UnitShelf<?, ?> units, int threads, ActorRef<OptimizerSupervisor.Command> supervisor) {
        return Behaviors.setup(context -> new GradientAggregator(context, units, threads, supervisor));
    }

    private GradientAggregator(
            ActorContext<Command> context,
            UnitShelf<?, ?> units,
            int threads,
            ActorRef<OptimizerSupervisor.Command> supervisor) {
        super(context);
        this.units = units;
        this.supervisor = supervisor;
        // Two workers for each thread, so that a thread finds its next unit waiting.
        for (int i = 0; i < 2 * threads; i++) {
            idle.add(context.spawn(RayTraceWorker.create(units), "worker-" + i, Workflow.COMPUTE));
        }
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Run.class, this::onRun)
                .onMessage(Computed.class, this::onComputed)
                .onMessage(NotComputed.class, this::onNotComputed)
                .build();
    }

    private Behavior<Command> onRun(Run run) {
        round = new Round<>(
                run.request().getRound(),
                (Pass<?, ?, ?>) RecordCodec.decodeNamed(run.request().getPass()),
                units.count());
        replyTo = run.replyTo();
        return handOut();
    }

    private Behavior<Command> onComputed(Computed computed) {
        idle.add(computed.worker());
        handOut();
        if (round != null && round.accept(computed.share())) {
            Objects.requireNonNull(replyTo).tell(new LineSearchCoordinator.Evaluated(round.total()));
            round = null;
        }
        return this;
    }

    private Behavior<Command> onNotComputed(NotComputed failed) {
        idle.add(failed.worker());
        UnitFailed failure = failed.failure();
        if (round != null && !round.retry(failure)) {
            supervisor.tell(new OptimizerSupervisor.GaveUp(
                    "the work on " + units.describe(failure.getUnit()) + " failed: " + failure.getCause()));
            round = null;
        }
        return handOut();
    }

    private Behavior<Command> handOut() {
        while (round != null && round.hasTask() && !idle.isEmpty()) {
            idle.remove()
                    .tell(new RayTraceWorker.Work(round.nextTask(), getContext().getSelf()));
        }
        return this;
    }
}
