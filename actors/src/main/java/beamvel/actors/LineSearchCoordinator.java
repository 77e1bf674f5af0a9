package beamvel.actors;

import beamvel.core.timing.Timeline;
import beamvel.core.work.Plan;
import beamvel.core.work.Solver;
import beamvel.core.work.Step;
import beamvel.core.work.StepSearch;
import beamvel.core.work.Team;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Advance;
import beamvel.messages.proto.Evaluate;
import beamvel.messages.proto.Evaluated;
import beamvel.messages.proto.StepDone;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/**
 * Takes a stage's solver through one step. It has the aggregator sum the passes that give a direction. Then it searches
 * along that direction: it proposes a trial model, has its objective summed, and accepts it or proposes another.
 */
final class LineSearchCoordinator<S extends Record> extends AbstractBehavior<LineSearchCoordinator.Command> {
    sealed interface Command {}

    record Next(Advance request) implements Command {}

    record Total(Evaluated reply, Record total) implements Command {}

    private final OpenStage<?, ?> stage;
    private final Solver<?, ?, S> solver;
    private final Team team;
    private final Timeline.Entry period;
    private final ActorRef<GradientAggregator.Command> aggregator;
    private final ActorRef<OptimizerSupervisor.Command> supervisor;
    private long requests;

    /** What to do with the total of the pass that is under way. */
    private @Nullable Consumer<Record> onTotal;

    static <S extends Record> Behavior<Command> create(
            OpenStage<?, ?> stage,
            Solver<?, ?, S> solver,
            Team team,
            Timeline.Entry period,
            ActorRef<GradientAggregator.Command> aggregator,
            ActorRef<OptimizerSupervisor.Command> supervisor) {
        return Behaviors.setup(
                context -> new LineSearchCoordinator<>(context, stage, solver, team, period, aggregator, supervisor));
    }

    private LineSearchCoordinator(
            ActorContext<Command> context,
            OpenStage<?, ?> stage,
            Solver<?, ?, S> solver,
            Team team,
            Timeline.Entry period,
            ActorRef<GradientAggregator.Command> aggregator,
            ActorRef<OptimizerSupervisor.Command> supervisor) {
        super(context);
        this.stage = stage;
        this.solver = solver;
        this.team = team;
        this.period = period;
        this.aggregator = aggregator;
        this.supervisor = supervisor;
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Total.class, total -> period.measure(() -> team.call(() -> onTotal(total))))
                .onMessage(Next.class, next -> period.measure(() -> team.call(() -> onNext(next.request()))))
                .build();
    }

    /** Each step starts from the state as it is stored, so it cannot differ after a resumption. */
    private Behavior<Command> onNext(Advance request) {
        follow(
                request.hasState()
                        ? solver.advance(
                                RecordCodec.decode(request.getState(), solver.stateType()), request.getThreads())
                        : solver.begin(),
                OptionalDouble.empty(),
                this::report);
        return this;
    }

    private Behavior<Command> onTotal(Total total) {
        if (total.reply().getRequest() == requests) {
            Objects.requireNonNull(onTotal).accept(total.total());
        }
        return this;
    }

    private <T> void follow(Plan<T> plan, OptionalDouble trialStep, Consumer<T> onResult) {
        if (plan instanceof Plan.Searching<T> searching) {
            search(
                    searching.search(),
                    searching.objective(),
                    best -> follow(searching.rest().apply(best), trialStep, onResult));
        } else if (plan instanceof Plan.Waiting<?, T> waiting) {
            onTotal = total -> follow(waiting.resume(total), trialStep, onResult);
            Evaluate.Builder request = Evaluate.newBuilder().setRequest(++requests);
            trialStep.ifPresent(request::setTrialStep);
            aggregator.tell(new GradientAggregator.Run(
                    request.build(), stage, waiting.pass(), getContext().getSelf()));
        } else {
            onResult.accept(plan.now());
        }
    }

    /** Tries steps along a line until the search's rule accepts one, or gives up. */
    private void search(
            StepSearch search, DoubleFunction<Plan<Double>> objective, Consumer<StepSearch.Trial> onAccepted) {
        if (search.isSettled()) {
            onAccepted.accept(search.best());
            return;
        }
        double step = search.proposal();
        follow(
                objective.apply(step),
                OptionalDouble.of(step),
                value -> search(search.given(value), objective, onAccepted));
    }

    private void report(Step<S> step) {
        onTotal = null;
        supervisor.tell(new OptimizerSupervisor.Stepped(StepDone.newBuilder()
                .setState(RecordCodec.encode(step.state()))
                .setPhase(step.phase())
                .setObjective(step.objective())
                .setEndsIteration(step.endsIteration())
                .setFinished(step.finished())
                .setPause(step.pause())
                .build()));
    }
}
