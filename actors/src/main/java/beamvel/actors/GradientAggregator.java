package beamvel.actors;

import beamvel.core.Text;
import beamvel.core.timing.Meter;
import beamvel.core.timing.Timeline;
import beamvel.core.timing.Work;
import beamvel.core.work.Pass;
import beamvel.messages.proto.Evaluate;
import beamvel.messages.proto.Evaluated;
import beamvel.messages.proto.PanelStored;
import beamvel.messages.proto.StackPanels;
import beamvel.storage.RunStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/** Hands out the panels of a stage, and then the units of each pass. It sums the units' shares in unit order. */
final class GradientAggregator extends AbstractBehavior<GradientAggregator.Command> {
    sealed interface Command {}

    /** The request counts the panels through all the stages. The round lasts until the sideline too has ended. */
    record Stack(StackPanels request, List<OpenStage<?, ?>> stages, Optional<Runnable> sideline) implements Command {}

    record Run(
            Evaluate request,
            OpenStage<?, ?> stage,
            Pass<?, ?, ?> pass,
            ActorRef<LineSearchCoordinator.Command> replyTo)
            implements Command {}

    record Joined(Site site) implements Command {}

    record Left(Site site) implements Command {}

    /** Time that has passed with the process awake, so that a job that was suspended finds nothing hung. */
    record Tick(double seconds) implements Command {}

    private record Done(Task task, Record result) implements Command {}

    private record SidelineDone(Work work) implements Command {}

    private record Failed(Task task, Throwable cause) implements Command {}

    private final ActorRef<OptimizerSupervisor.Command> supervisor;
    private final Scheduler scheduler;
    private final LocalSite local;
    private final Timeline timeline;
    private @Nullable RoundTimes times;
    private long rounds;
    private int panelsMissing;
    private boolean sidelineRuns;
    private @Nullable OrderedSum<?> sum;

    static Behavior<Command> create(JobContext shared, ActorRef<OptimizerSupervisor.Command> supervisor) {
        return Behaviors.setup(context -> new GradientAggregator(context, shared, supervisor));
    }

    private GradientAggregator(
            ActorContext<Command> context, JobContext shared, ActorRef<OptimizerSupervisor.Command> supervisor) {
        super(context);
        this.supervisor = supervisor;
        timeline = shared.timeline();
        local = new LocalSite(context, shared.threads());
        scheduler = new Scheduler(
                shared,
                local,
                new Replies(context.getSelf(), shared.job().store()),
                retry -> supervisor.tell(new OptimizerSupervisor.Retrying(retry)));
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Done.class, done -> guard(() -> onDone(done)))
                .onMessage(Run.class, run -> guard(() -> onRun(run)))
                .onMessage(Stack.class, stack -> guard(() -> onStack(stack)))
                .onMessage(SidelineDone.class, done -> guard(() -> onSidelineDone(done.work())))
                .onMessage(Failed.class, failed -> guard(() -> scheduler.failed(failed.task(), failed.cause())))
                .onMessage(Tick.class, tick -> guard(() -> scheduler.age(tick.seconds())))
                .onMessage(Joined.class, joined -> guard(() -> scheduler.joined(joined.site())))
                .onMessage(Left.class, left -> guard(() -> scheduler.left(left.site())))
                .onSignal(ChildFailed.class, signal -> giveUp(signal.getCause()))
                .build();
    }

    private void onStack(Stack stack) {
        panelsMissing = stack.request().getPanelsCount();
        Round round = Round.ofStacking(++rounds, stack.stages());
        times = new RoundTimes(timeline.current(), round, local);
        int atOnce = round.atOnce(local);
        if (atOnce < Math.min(local.threads(), panelsMissing)) {
            supervisor.tell(new OptimizerSupervisor.Note(Text.format(
                    "the heap of %d MB holds %s at a time; a larger one (JAVA_OPTS=-Xmx...) would use the threads better",
                    local.heap() >> 20, Text.count(atOnce, "unit"))));
        }
        stack.sideline().ifPresent(work -> {
            ActorRef<Command> self = getContext().getSelf();
            sidelineRuns = true;
            scheduler.reserveThread();
            local.startAside(work, done -> self.tell(new SidelineDone(done)));
        });
        scheduler.beginStacking(round, stack.request().getPanelsList());
    }

    private void onSidelineDone(Work work) {
        sidelineRuns = false;
        scheduler.releaseThread();
        Objects.requireNonNull(times).addSideline(work);
        if (panelsMissing == 0) {
            reportStacking();
        }
    }

    private void onRun(Run run) {
        Evaluate request = run.request();
        Round round = Round.ofPass(
                ++rounds,
                run.stage(),
                run.pass(),
                request.hasTrialStep() ? ", in the trial step " + Text.number(request.getTrialStep()) + "," : "");
        sum = new OrderedSum<>(run, run.pass().newSum(), round.items().size());
        times = new RoundTimes(timeline.current(), round, local);
        replyIfComplete(sum);
        scheduler.beginPass(round);
    }

    private void onDone(Done done) {
        Task task = done.task();
        RoundTimes round = Objects.requireNonNull(times);
        boolean withdrawn = task.withdrawn;
        if (!Meter.measure(() -> count(done), turn -> {
            if (!withdrawn) {
                round.add(task, turn);
            }
        })) {
            return;
        }
        if (task.pass != null) {
            replyIfComplete(Objects.requireNonNull(sum));
            return;
        }
        if (--panelsMissing > 0 || !sidelineRuns) {
            reportStacking();
        }
    }

    private void reportStacking() {
        if (panelsMissing == 0) {
            Objects.requireNonNull(times).close();
        }
        supervisor.tell(new OptimizerSupervisor.Stacked(
                PanelStored.newBuilder().setMissing(panelsMissing).build()));
    }

    private boolean count(Done done) {
        boolean counts = scheduler.done(done.task());
        if (counts && done.task().pass != null) {
            Objects.requireNonNull(sum).add(done.task().item(), done.result());
        }
        return counts;
    }

    private void replyIfComplete(OrderedSum<?> shares) {
        if (shares.summed == shares.units) {
            Objects.requireNonNull(times).close();
            Evaluated reply = Evaluated.newBuilder()
                    .setRequest(shares.run.request().getRequest())
                    .build();
            shares.run
                    .replyTo()
                    .tell(new LineSearchCoordinator.Total(
                            reply, timeline.current().measure(shares.sum::total)));
        }
    }

    private Behavior<Command> guard(Runnable action) {
        try {
            action.run();
            return this;
        } catch (RuntimeException | OutOfMemoryError e) {
            return giveUp(e);
        }
    }

    private Behavior<Command> giveUp(Throwable cause) {
        supervisor.tell(new OptimizerSupervisor.GaveUp(cause));
        return Behaviors.stopped();
    }

    /** A share that comes early waits for those before it, so the total is the same bytes whoever finishes first. */
    private static final class OrderedSum<S extends Record> {
        private final Run run;
        private final Pass.Sum<S, ? extends Record> sum;
        private final int units;
        private final Map<Integer, S> early = new HashMap<>();
        private int summed;

        OrderedSum(Run run, Pass.Sum<S, ? extends Record> sum, int units) {
            this.run = run;
            this.sum = sum;
            this.units = units;
        }

        @SuppressWarnings("unchecked") // The share was computed by this pass.
        void add(int unit, Record share) {
            early.put(unit, (S) share);
            for (S next = early.remove(summed); next != null; next = early.remove(summed)) {
                sum.add(next);
                summed++;
            }
        }
    }

    /** Stores a panel on the thread that brings it, so that the aggregator never waits for the disk. */
    private record Replies(ActorRef<Command> aggregator, RunStore store) implements Task.Sink {
        @Override
        public void done(Task task, Record result) {
            try {
                if (task.pass == null && !task.withdrawn) {
                    Meter meter = Meter.start();
                    try {
                        store.putPanel(task.stage.stored.getFirstPanel() + task.panel(), result);
                    } finally {
                        task.work = new Work(
                                task.work.forks(),
                                task.work.tail() + meter.stop().cpu());
                    }
                }
                aggregator.tell(new Done(task, result));
            } catch (RuntimeException e) {
                failed(task, e);
            }
        }

        @Override
        public void failed(Task task, Throwable cause) {
            aggregator.tell(new Failed(task, cause));
        }
    }
}
