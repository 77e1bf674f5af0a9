package beamvel.actors;

import beamvel.core.Text;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import beamvel.messages.proto.Advance;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.Effort;
import beamvel.messages.proto.PanelStored;
import beamvel.messages.proto.Retry;
import beamvel.messages.proto.StackPanels;
import beamvel.messages.proto.StageRecord;
import beamvel.messages.proto.StepDone;
import beamvel.storage.RunStore;
import beamvel.storage.StoredStage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/** Owns a job. Stage by stage, it has the missing panels stacked, then holds the solver's state and commits each of its steps. */
final class OptimizerSupervisor extends AbstractBehavior<OptimizerSupervisor.Command> {
    sealed interface Command {}

    /** Starts the work once so many remote workers have joined. */
    record Begin(int leastWorkers) implements Command {}

    record Planned(StageRecord stored, Optional<Stage<?>> stage) implements Command {}

    record Stacked(PanelStored panel) implements Command {}

    record Stepped(StepDone step) implements Command {}

    record Retrying(Retry retry) implements Command {}

    record Note(String text) implements Command {}

    record GaveUp(Throwable cause) implements Command {}

    record Tick(double seconds) implements Command {}

    record Joined(Site worker) implements Command {}

    record Left(Site worker, String why) implements Command {}

    private final JobContext shared;
    private final RunStore store;
    private final WorkListener listener;
    private final CompletableFuture<Workflow.Ending> ending;
    private final ActorRef<GradientAggregator.Command> aggregator;
    private final List<StoredStage> ended = new ArrayList<>();

    /** The current stage, or several that only read the model. */
    private final List<StoredStage> opened = new ArrayList<>();

    private @Nullable ActorRef<LineSearchCoordinator.Command> coordinator;
    private int threads;
    private int workersAwaited;

    private boolean resumed;
    private long lap;

    static Behavior<Command> create(JobContext shared, CompletableFuture<Workflow.Ending> ending) {
        return Behaviors.setup(context -> new OptimizerSupervisor(context, shared, ending));
    }

    private OptimizerSupervisor(
            ActorContext<Command> context, JobContext shared, CompletableFuture<Workflow.Ending> ending) {
        super(context);
        this.shared = shared;
        this.ending = ending;
        threads = shared.threads().count();
        store = shared.job().store();
        listener = shared.job().listener();
        resumed = store.latest().isPresent();
        aggregator = context.spawn(GradientAggregator.create(shared, context.getSelf()), "aggregator", Threads.SENDERS);
        context.watch(aggregator);
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Begin.class, begin -> guard(() -> beginWith(begin.leastWorkers())))
                .onMessage(Planned.class, planned -> holdingUp(() -> onPlanned(planned)))
                .onMessage(
                        Stacked.class,
                        stacked -> guard(() -> onStacked(stacked.panel().getMissing())))
                .onMessage(
                        Stepped.class,
                        stepped -> stepped.step().getFinished()
                                ? holdingUp(() -> onStepped(stepped.step()))
                                : shared.timeline()
                                        .current()
                                        .measureAside("commits", () -> guard(() -> onStepped(stepped.step()))))
                .onMessage(Tick.class, tick -> guard(() -> onTick(tick.seconds())))
                .onMessage(
                        Retrying.class,
                        retrying ->
                                guard(() -> listener.retrying(retrying.retry().getWhat())))
                .onMessage(Note.class, note -> guard(() -> listener.note(note.text())))
                .onMessage(Joined.class, joined -> guard(() -> onJoined(joined.worker())))
                .onMessage(Left.class, left -> guard(() -> onLeft(left)))
                .onMessage(GaveUp.class, gaveUp -> fail(gaveUp.cause()))
                .onSignal(ChildFailed.class, signal -> fail(signal.getCause()))
                .onSignal(org.apache.pekko.actor.typed.Terminated.class, signal -> this)
                .build();
    }

    private void onJoined(Site worker) {
        threads += worker.threads();
        aggregator.tell(new GradientAggregator.Joined(worker));
        listener.note("worker " + worker.name() + " joined with " + Text.count(worker.threads(), "thread"));
        if (workersAwaited > 0) {
            beginWith(workersAwaited - 1);
        }
    }

    private void onLeft(Left left) {
        threads -= left.worker().threads();
        aggregator.tell(new GradientAggregator.Left(left.worker()));
        listener.note("worker " + left.worker().name() + " left: " + left.why());
    }

    private void beginWith(int moreWorkers) {
        workersAwaited = moreWorkers;
        if (workersAwaited == 0) {
            lap = System.nanoTime();
            turnTo(0);
        }
    }

    private void turnTo(int index) {
        if (!opened.isEmpty() && !(readsOnlyTheModel(stage().stored().getIndex()) && readsOnlyTheModel(index))) {
            stack();
            return;
        }
        if (index == shared.job().stages().size()) {
            end(Workflow.Ending.COMPLETE);
            return;
        }
        Optional<StageRecord> stored = store.stage(index);
        if (stored.isEmpty()) {
            ActorRef<Integer> planner = getContext()
                    .spawnAnonymous(
                            StagePlanner.create(
                                    shared, ended, opened, getContext().getSelf()),
                            Threads.COMPUTE);
            getContext().watch(planner);
            planner.tell(index);
            return;
        }
        stored.filter(StageRecord::hasStage).ifPresent(needed -> opened.add(StoredStage.of(store, needed)));
        turnTo(index + 1);
    }

    private boolean readsOnlyTheModel(int index) {
        List<StagePlan> plans = shared.job().stages();
        return index < plans.size() && plans.get(index).readsOnlyTheModel();
    }

    private void onPlanned(Planned planned) {
        store.putStage(planned.stored());
        planned.stage().ifPresent(needed -> {
            if (shared.job().stages().size() > 1) {
                listener.note("stage: " + planned.stored().getName());
            }
            opened.add(new StoredStage(store, planned.stored(), needed));
        });
        turnTo(planned.stored().getIndex() + 1);
    }

    private void stack() {
        List<OpenStage<?, ?>> open = shared.enter(opened);
        List<Integer> missing = missingPanels();
        // At the limit, the panels of a solver that cannot begin would be of no use.
        if (missing.isEmpty()
                || (open.get(0).solver().isPresent() && stage().latest().isEmpty() && isAtLimit())) {
            solve();
            return;
        }
        String names = opened.stream().map(stage -> stage.stored().getName()).collect(Collectors.joining(" and "));
        if (opened.size() > 1) {
            store.showStage(names);
        }
        shared.timeline().enter(names + ": stacking");
        aggregator.tell(new GradientAggregator.Stack(
                StackPanels.newBuilder().addAllPanels(missing).build(), open, sideline()));
    }

    /** Counted through all the opened stages. */
    private List<Integer> missingPanels() {
        List<Integer> missing = new ArrayList<>();
        int counted = 0;
        for (StoredStage stage : opened) {
            for (int panel = 0; panel < stage.stored().getPanelCount(); panel++, counted++) {
                if (!stage.hasPanel(panel)) {
                    missing.add(counted);
                }
            }
        }
        return missing;
    }

    private Optional<Runnable> sideline() {
        return shared.job()
                .sideline()
                .filter(work -> readsOnlyTheModel(stage().stored().getIndex())
                        && HeapBudget.leaveHalf(
                                opened.stream()
                                        .<Stage<?>>map(StoredStage::stage)
                                        .toList(),
                                shared.threads().count(),
                                Runtime.getRuntime().maxMemory()));
    }

    private void onStacked(int missing) {
        int total = opened.stream()
                .mapToInt(stage -> stage.stored().getPanelCount())
                .sum();
        shared.effort().stackedFor(lap());
        listener.stacked(total - missing, total);
        if (missing == 0) {
            store.putEffort(shared.effort().total());
            solve();
        } else if (shared.job().outOfTime().getAsBoolean()) {
            end(Workflow.Ending.OUT_OF_TIME);
        }
    }

    private void solve() {
        OpenStage<?, ?> open = shared.current().get(0);
        Optional<Checkpoint> latest = stage().latest();
        if (open.solver().isEmpty() || latest.filter(Checkpoint::getFinished).isPresent()) {
            endStage();
            return;
        }
        if (isAtLimit()) {
            end(Workflow.Ending.COMPLETE);
            return;
        }
        ActorContext<Command> context = getContext();
        coordinator = context.spawnAnonymous(
                LineSearchCoordinator.create(
                        open,
                        open.solver().orElseThrow(),
                        shared.threads().team(),
                        shared.timeline().enter(stage().stored().getName() + ": solving"),
                        aggregator,
                        context.getSelf()),
                Threads.COMPUTE);
        context.watch(coordinator);
        Advance.Builder advance = Advance.newBuilder().setThreads(threads);
        latest.ifPresent(checkpoint -> advance.setState(store.state(checkpoint.getIteration())));
        coordinator.tell(new LineSearchCoordinator.Next(advance.build()));
    }

    private void endStage() {
        if (coordinator != null) {
            getContext().stop(coordinator);
            coordinator = null;
        }
        int next = stage().stored().getIndex() + 1;
        ended.addAll(opened);
        opened.clear();
        turnTo(next);
    }

    private StoredStage stage() {
        return opened.get(opened.size() - 1);
    }

    private void onStepped(StepDone step) {
        Checkpoint checkpoint = Checkpoints.of(
                step,
                store.latest().orElse(Checkpoint.getDefaultInstance()),
                stage().stored().getIndex(),
                lap(),
                resumed);
        resumed = false;
        boolean last = checkpoint.getFinished() || isAtLimit(checkpoint);
        boolean outOfTime = shared.job().outOfTime().getAsBoolean();
        // The next step begins while the disk syncs. Its own commit waits behind this one in the mailbox.
        if (!last && !outOfTime) {
            Objects.requireNonNull(coordinator)
                    .tell(new LineSearchCoordinator.Next(Advance.newBuilder()
                            .setThreads(threads)
                            .setState(step.getState())
                            .build()));
        }
        Checkpoints.requireFinite(step);
        store.commit(checkpoint, step.getState());
        listener.committed(checkpoint);
        if (checkpoint.getFinished()) {
            endStage();
        } else if (last || outOfTime) {
            end(last ? Workflow.Ending.COMPLETE : Workflow.Ending.OUT_OF_TIME);
        }
    }

    private boolean isAtLimit() {
        return store.latest().filter(this::isAtLimit).isPresent();
    }

    private boolean isAtLimit(Checkpoint checkpoint) {
        return checkpoint.getIteration() >= shared.job().mostIterations();
    }

    private void onTick(double seconds) {
        aggregator.tell(new GradientAggregator.Tick(seconds));
        Effort effort = shared.effort().total();
        if (!effort.equals(store.effort())) {
            store.putEffort(effort);
        }
        if (workersAwaited > 0 && shared.job().outOfTime().getAsBoolean()) {
            end(Workflow.Ending.OUT_OF_TIME);
        }
    }

    /** Seconds since the last call. */
    private double lap() {
        long before = lap;
        lap = System.nanoTime();
        return (lap - before) / 1e9;
    }

    private void end(Workflow.Ending how) {
        store.putEffort(shared.effort().total());
        ending.complete(how);
    }

    /** For what the whole job waits for. */
    private Behavior<Command> holdingUp(Runnable action) {
        return shared.timeline().current().measure(() -> guard(action));
    }

    /** Once the job has ended, in whatever way, nothing more is stored or told. */
    private Behavior<Command> guard(Runnable action) {
        try {
            if (!ending.isDone()) {
                action.run();
            }
        } catch (RuntimeException e) {
            ending.completeExceptionally(e);
        }
        return ending.isDone() ? Behaviors.stopped() : this;
    }

    private Behavior<Command> fail(Throwable cause) {
        ending.completeExceptionally(cause);
        return Behaviors.stopped();
    }
}
