package beamvel.actors;

import beamvel.core.work.Plan;
import beamvel.core.work.Solver;
import beamvel.core.work.Step;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Advance;
import beamvel.messages.proto.PassTotal;
import beamvel.messages.proto.RunPass;
import beamvel.messages.proto.StepDone;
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

    record Evaluated(PassTotal total) implements Command {}

    private final Solver<?, ?, S> solver;
    private final ActorRef<GradientAggregator.Command> aggregator;
    private final ActorRef<OptimizerSupervisor.Command> supervisor;
    private Plan.@Nullable Waiting<?, Step<S>> waiting;
    private long round;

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
                .onMessage(Next.class, this::onNext)
                .onMessage(Evaluated.class, this::onEvaluated)
                .build();
    }

    private Behavior<Command> onNext(Next next) {
        return follow(
                next.request().hasState()
                        ? solver.advance(RecordCodec.decode(next.request().getState(), solver.stateType()))
                        : solver.begin());
    }

    private Behavior<Command> onEvaluated(Evaluated evaluated) {
        return waiting == null || evaluated.total().getRound() != round
                ? this
                : follow(
                        waiting.resume(RecordCodec.decodeNamed(evaluated.total().getTotal())));
    }

    private Behavior<Command> follow(Plan<Step<S>> plan) {
        if (plan instanceof Plan.Waiting<?, Step<S>> unfinished) {
            waiting = unfinished;
            round++;
            aggregator.tell(new GradientAggregator.Run(
                    RunPass.newBuilder()
                            .setRound(round)
                            .setPass(RecordCodec.encodeNamed(unfinished.pass()))
                            .build(),
                    getContext().getSelf()));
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
