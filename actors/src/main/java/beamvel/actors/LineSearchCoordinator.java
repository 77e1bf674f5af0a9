package beamvel.actors;

import beamvel.core.work.Plan;
import beamvel.core.work.Solver;
import beamvel.core.work.Step;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Advance;
import beamvel.messages.proto.StepDone;
import java.util.Objects;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/** Takes the solver through one step: sends each trial model to the aggregator, and accepts or rejects it by its total. */
final class LineSearchCoordinator<S extends Record> extends AbstractBehavior<LineSearchCoordinator.Command> {
    sealed interface Command {}

    record Next(Advance request) implements Command {}

    record Evaluated(Record total) implements Command {}

    private final Solver<?, ?, S> solver;
    private final ActorRef<GradientAggregator.Command> aggregator;
    private final ActorRef<OptimizerSupervisor.Command> supervisor;
    private Plan.@Nullable Waiting<?, Step<S>> waiting;

    static <S extends Record> Behavior<Command> create(
            Solver<?, ?, S> solver,
            ActorRef<GradientAggregator.Command> aggregator,
            ActorRef<OptimizerSupervisor.Command> supervisor) {
        return Behaviors.setup(context -> new LineSearchCoordinator<>(context, solver, aggregator, supervisor));
    }

    private LineSearchCoordinator(
            ActorContext<Command> context,
            Solver<?, ?, S> solver,
            ActorRef<GradientAggregator.Command> aggregator,
            ActorRef<OptimizerSupervisor.Command> supervisor) {
        super(context);
        this.solver = solver;
        this.aggregator = aggregator;
        this.supervisor = supervisor;
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Evaluated.class, this::onEvaluated)
                .onMessage(Next.class, this::onNext)
                .build();
    }

    /** Each step starts from the state as it is stored, so it cannot differ after a resumption. */
    private Behavior<Command> onNext(Next next) {
        return follow(
                next.request().hasState()
                        ? solver.advance(
                                RecordCodec.decode(next.request().getState(), solver.stateType()),
                                next.request().getThreads())
                        : solver.begin());
    }

    private Behavior<Command> onEvaluated(Evaluated evaluated) {
        return follow(Objects.requireNonNull(waiting).resume(evaluated.total()));
    }

    private Behavior<Command> follow(Plan<Step<S>> plan) {
        if (plan instanceof Plan.Waiting<?, Step<S>> unfinished) {
            waiting = unfinished;
            aggregator.tell(
                    new GradientAggregator.Run(unfinished.pass(), getContext().getSelf()));
            return this;
        }
        waiting = null;
        Step<S> step = plan.now();
        supervisor.tell(new OptimizerSupervisor.Stepped(StepDone.newBuilder()
                .setState(RecordCodec.encode(step.state()))
                .setStage(step.stage())
                .setObjective(step.objective())
                .setEndsIteration(step.endsIteration())
                .setFinished(step.finished())
                .build()));
        return this;
    }
}
