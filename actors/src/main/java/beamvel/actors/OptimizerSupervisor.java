package beamvel.actors;

import beamvel.core.work.Solver;
import beamvel.messages.proto.Advance;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.LoadGathers;
import beamvel.messages.proto.PanelFailed;
import beamvel.messages.proto.PanelStored;
import beamvel.messages.proto.StackTask;
import beamvel.messages.proto.StepDone;
import beamvel.messages.proto.Struct;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/** Owns the run: has the missing panels stacked, then holds the solver's state and commits each of its steps. */
final class OptimizerSupervisor<P extends Record> extends AbstractBehavior<OptimizerSupervisor.Command> {
    sealed interface Command {}

    /** From the loader. */
    record Loaded(StackTask task) implements Command {}

    record Stacked(PanelStored panel) implements Command {}

    record NotStacked(PanelFailed failure) implements Command {}

    record Stepped(StepDone step) implements Command {}

    /** A child has given up. */
    record GaveUp(String reason) implements Command {}

    private final Assignment<P> job;
    private final CompletableFuture<Void> done;
    private final ActorRef<DataLoader.Command> loader;
    private final Deque<Integer> waiting = new ArrayDeque<>();
    private int inFlight;
    private @Nullable ActorRef<LineSearchCoordinator.Command> coordinator;
    private @Nullable Checkpoint latest;
    private boolean resumed;
    private long stepStarted;

    static <P extends Record> Behavior<Command> create(Assignment<P> job, CompletableFuture<Void> done) {
        return Behaviors.setup(context -> {
            try {
                return new OptimizerSupervisor<>(context, job, done);
            } catch (RuntimeException e) {
                done.completeExceptionally(e);
                return Behaviors.stopped();
            }
        });
    }

    private OptimizerSupervisor(ActorContext<Command> context, Assignment<P> job, CompletableFuture<Void> done) {
        super(context);
        this.job = job;
        this.done = done;
        loader = context.spawn(DataLoader.create(job.method().stacking(), job.source(), context.getSelf()), "loader");
        latest = job.store().latest().orElse(null);
        resumed = latest != null;
        IntStream.range(0, job.method().stacking().panelCount())
                .filter(panel -> !job.store().hasPanel(panel))
                .forEach(waiting::add);
        stackMore();
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Loaded.class, message -> guard(() -> onLoaded(message.task())))
                .onMessage(Stacked.class, message -> guard(this::onStacked))
                .onMessage(NotStacked.class, message -> guard(() -> onNotStacked(message.failure())))
                .onMessage(Stepped.class, message -> guard(() -> onStepped(message.step())))
                .onMessage(GaveUp.class, message -> fail(new WorkFailedException(message.reason())))
                .onSignal(ChildFailed.class, signal -> fail(signal.getCause()))
                .build();
    }

    /** Back-pressure: the loader reads only for panels that a thread can soon take. */
    private void stackMore() {
        for (; inFlight <= job.threads() && !waiting.isEmpty(); inFlight++) {
            loader.tell(new DataLoader.Load(
                    LoadGathers.newBuilder().setPanel(waiting.remove()).build()));
        }
        if (inFlight == 0) {
            getContext().stop(loader);
            job.method().solver().ifPresentOrElse(this::startSolver, () -> done.complete(null));
        }
    }

    private void onLoaded(StackTask task) {
        getContext()
                .spawnAnonymous(
                        BeamStacker.create(
                                job.method().stacking(),
                                job.store(),
                                getContext().getSelf()),
                        Workflow.COMPUTE)
                .tell(task);
    }

    private void onStacked() {
        inFlight--;
        int total = job.method().stacking().panelCount();
        job.listener().stacked(total - waiting.size() - inFlight, total);
        stackMore();
    }

    private void onNotStacked(PanelFailed failure) {
        String what =
                "stacking " + job.method().stacking().describe(failure.getPanel()) + " failed: " + failure.getCause();
        if (failure.getAttempt() + 1 >= Workflow.ATTEMPTS) {
            throw new WorkFailedException(what);
        }
        job.listener().retrying(what);
        loader.tell(new DataLoader.Load(LoadGathers.newBuilder()
                .setPanel(failure.getPanel())
                .setAttempt(failure.getAttempt() + 1)
                .build()));
    }

    private <U> void startSolver(Solver<P, U, ?> solver) {
        ActorContext<Command> context = getContext();
        UnitShelf<P, U> units = new UnitShelf<>(job.method().stacking(), solver, job.store());
        ActorRef<GradientAggregator.Command> aggregator =
                context.spawn(GradientAggregator.create(units, job.threads(), context.getSelf()), "aggregator");
        coordinator = context.spawn(
                LineSearchCoordinator.create(solver, aggregator, context.getSelf()), "coordinator", Workflow.COMPUTE);
        context.watch(aggregator);
        context.watch(coordinator);
        advance(latest == null ? null : job.store().state(latest.getIteration()));
    }

    private void onStepped(StepDone step) {
        latest = Checkpoint.newBuilder()
                .setIteration((latest == null ? 0 : latest.getIteration()) + (step.getEndsIteration() ? 1 : 0))
                .setStage(step.getStage())
                .setObjective(step.getObjective())
                .setFinished(step.getFinished())
                .setSeconds((System.nanoTime() - stepStarted) / 1e9)
                .setResumed(resumed)
                .build();
        resumed = false;
        job.store().commit(latest, step.getState());
        job.listener().committed(latest);
        advance(step.getState());
    }

    private void advance(@Nullable Struct state) {
        if (latest != null && (latest.getFinished() || latest.getIteration() >= job.mostIterations())) {
            done.complete(null);
            return;
        }
        stepStarted = System.nanoTime();
        Objects.requireNonNull(coordinator)
                .tell(new LineSearchCoordinator.Next(
                        state == null
                                ? Advance.getDefaultInstance()
                                : Advance.newBuilder().setState(state).build()));
    }

    private Behavior<Command> guard(Runnable action) {
        try {
            action.run();
            return this;
        } catch (RuntimeException e) {
            return fail(e);
        }
    }

    private Behavior<Command> fail(Throwable cause) {
        done.completeExceptionally(cause);
        return Behaviors.stopped();
    }
}
