package beamvel.actors;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import beamvel.core.work.Pass;
import beamvel.core.work.Span;
import beamvel.storage.RunStore;
import beamvel.storage.StoreException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the panels, and then the units of each pass, to whichever site has a free thread, and sums the shares in
 * unit order. An item whose attempt fails, hangs or is lost with its site is done again, and counts once.
 */
final class GradientAggregator extends AbstractBehavior<GradientAggregator.Command> {
    /** How often an item is tried in this process before the job fails. */
    static final int ATTEMPTS = 3;

    sealed interface Command {}

    record Stack(BitSet panels) implements Command {}

    record Run(Pass<?, ?, ?> pass, ActorRef<LineSearchCoordinator.Command> replyTo) implements Command {}

    record Joined(Site site) implements Command {}

    record Left(Site site) implements Command {}

    /** Time that has passed with the process awake, so that a job that was suspended finds nothing hung. */
    record Tick(double seconds) implements Command {}

    private record Done(Task task, Record result) implements Command {}

    private record Failed(Task task, Throwable cause) implements Command {}

    /** A task that a site has. */
    private static final class Flight {
        final Placement.Member member;
        final long started = System.nanoTime();
        double age;

        Flight(Placement.Member member) {
            this.member = member;
        }

        double seconds() {
            return (System.nanoTime() - started) / 1e9;
        }
    }

    private final JobContext shared;
    private final ActorRef<OptimizerSupervisor.Command> supervisor;
    private final Placement placement;
    private final Timeouts timeouts;
    private final Task.Sink replies;
    private final Map<Task, Flight> flights = new LinkedHashMap<>();
    private Round round = Round.stacking(new BitSet());

    static Behavior<Command> create(JobContext shared, ActorRef<OptimizerSupervisor.Command> supervisor) {
        return Behaviors.setup(context -> new GradientAggregator(context, shared, supervisor));
    }

    private GradientAggregator(
            ActorContext<Command> context, JobContext shared, ActorRef<OptimizerSupervisor.Command> supervisor) {
        super(context);
        this.shared = shared;
        this.supervisor = supervisor;
        Site local =
                new LocalSite(context, shared.threads(), Supply.of(shared.job().source()::read), shared.units());
        placement = new Placement(local);
        shared.effort().joined(local);
        timeouts = new Timeouts(shared.job().unitTimeout());
        replies = new Replies(context.getSelf(), shared.job().store());
    }

    /** Stores a panel on the thread that brings it, so that the aggregator never waits for the disk. */
    private record Replies(ActorRef<Command> aggregator, RunStore store) implements Task.Sink {
        @Override
        public void done(Task task, Record result) {
            try {
                if (task.pass == null && !task.withdrawn) {
                    store.putPanel(task.item(), result);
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

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Done.class, this::onDone)
                .onMessage(Run.class, this::onRun)
                .onMessage(Stack.class, this::onStack)
                .onMessage(Failed.class, this::onFailed)
                .onMessage(Tick.class, this::onTick)
                .onMessage(Joined.class, this::onJoined)
                .onMessage(Left.class, left -> onLeft(left.site()))
                .onSignal(org.apache.pekko.actor.typed.ChildFailed.class, signal -> giveUp(signal.getCause()))
                .build();
    }

    private Behavior<Command> onStack(Stack stack) {
        round = Round.stacking(stack.panels());
        placement.beginStacking(stack.panels());
        return handOut();
    }

    private Behavior<Command> onRun(Run run) {
        List<Span> units = shared.units().unitsOf(run.pass());
        round = round.next(run.pass(), units, run.replyTo());
        placement.beginPass(units);
        round.replyIfComplete();
        return handOut();
    }

    private Behavior<Command> onDone(Done done) {
        Task task = done.task();
        Flight flight = land(task);
        if (flight == null) {
            return handOut();
        }
        timeouts.observe(round.kind(), flight.seconds());
        shared.effort().counted(flight.member.site, task.pass == null);
        handOut();
        round.accept(task.item(), done.result());
        if (task.pass == null) {
            supervisor.tell(new OptimizerSupervisor.Stacked(task.ticket));
        }
        return this;
    }

    private Behavior<Command> onFailed(Failed failed) {
        Flight flight = land(failed.task());
        Throwable cause = failed.cause();
        if (flight == null) {
            return handOut();
        }
        // Another attempt would meet the same memory, disk or input.
        if (cause instanceof OutOfMemoryError
                || cause instanceof StoreException
                || cause instanceof BadInputException) {
            return giveUp(cause);
        }
        String how = "failed: " + (cause instanceof WorkFailedException ? cause.getMessage() : cause);
        return tryAgain(failed.task(), flight.member, how, cause) ? handOut() : Behaviors.stopped();
    }

    /** Frees the thread of a task that has ended. Returns null if the attempt had been given up. */
    private @Nullable Flight land(Task task) {
        Flight flight = flights.remove(task);
        if (flight != null && task.withdrawn && placement.isLocal(flight.member)) {
            shared.threads().add(-1);
        } else if (flight != null) {
            flight.member.busy--;
        }
        return task.withdrawn ? null : flight;
    }

    private Behavior<Command> onTick(Tick tick) {
        for (Task task : List.copyOf(flights.keySet())) {
            Flight flight = flights.get(task);
            if (flight == null || task.withdrawn) {
                continue;
            }
            flight.age += tick.seconds();
            double limit = timeouts.limit(round.kind(), round.failures(task.item()));
            if (Math.min(flight.age, flight.seconds()) > limit) {
                task.withdrawn = true;
                if (placement.isLocal(flight.member)) {
                    flight.member.busy--;
                    shared.threads().add(1);
                }
                String how = "gave no answer within " + Text.number(limit) + " s (run.unit-timeout)";
                if (!tryAgain(task, flight.member, how, null)) {
                    return Behaviors.stopped();
                }
            }
        }
        return handOut();
    }

    /** Returns false if the item has had all its attempts. */
    private boolean tryAgain(Task task, Placement.Member member, String how, @Nullable Throwable cause) {
        int item = task.item();
        String what = task.pass == null
                ? "stacking " + shared.units().stacking().describe(item)
                : "the work on " + shared.units().describe(task.unit());
        if (!placement.isLocal(member)) {
            what += " at worker " + member.site.name();
        } else if (round.fail(item) == ATTEMPTS) {
            giveUp(new WorkFailedException(
                    what + " " + how + "\nIt was tried " + ATTEMPTS + " times. The work up to here is kept.", cause));
            return false;
        }
        supervisor.tell(new OptimizerSupervisor.Retrying(what + " " + how));
        if (task.pass != null) {
            shared.units().forget(task.unit());
        }
        placement.putBack(item, true);
        if (!placement.isLocal(member) && ++member.failures == ATTEMPTS) {
            member.site.dismiss(ATTEMPTS + " of its units failed; the last " + how);
            onLeft(member.site);
        }
        return true;
    }

    private Behavior<Command> onJoined(Joined joined) {
        placement.add(joined.site());
        return handOut();
    }

    private Behavior<Command> onLeft(Site site) {
        placement
                .remove(site)
                .ifPresent(member -> flights.entrySet().removeIf(entry -> {
                    Task task = entry.getKey();
                    boolean lost = entry.getValue().member == member;
                    if (lost && !task.withdrawn) {
                        task.withdrawn = true;
                        placement.putBack(task.item(), false);
                    }
                    return lost;
                }));
        return handOut();
    }

    private Behavior<Command> handOut() {
        boolean shortTasks = timeouts.isShort(round.kind());
        for (Placement.Member member : placement.members()) {
            for (int item = placement.take(member, shortTasks); item >= 0; item = placement.take(member, shortTasks)) {
                Task task = round.task(item, replies);
                flights.put(task, new Flight(member));
                member.site.start(task);
            }
        }
        return this;
    }

    private Behavior<Command> giveUp(Throwable cause) {
        supervisor.tell(new OptimizerSupervisor.GaveUp(cause));
        return Behaviors.stopped();
    }
}
