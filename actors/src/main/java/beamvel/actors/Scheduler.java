package beamvel.actors;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import beamvel.messages.proto.Retry;
import beamvel.storage.StoreException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps every free thread of every site supplied with an item of the present round. An item whose attempt fails, hangs or
 * is lost with its site is done again, and counts once.
 */
final class Scheduler {
    /** How often an item is tried in this process before the job fails. */
    static final int ATTEMPTS = 3;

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
    private final Placement placement;
    private final Timeouts timeouts;
    private final Task.Sink replies;
    private final Consumer<Retry> onRetry;
    private final Map<Task, Flight> flights = new LinkedHashMap<>();
    private @Nullable Round round;

    Scheduler(JobContext shared, Site local, Task.Sink replies, Consumer<Retry> onRetry) {
        this.shared = shared;
        this.replies = replies;
        this.onRetry = onRetry;
        placement = new Placement(local);
        timeouts = new Timeouts(shared.job().unitTimeout());
        shared.effort().joined(local);
    }

    void beginStacking(Round stacking, List<Integer> panels) {
        round = stacking;
        BitSet wanted = new BitSet();
        panels.forEach(wanted::set);
        placement.beginStacking(stacking.items(), wanted);
        handOut();
    }

    void beginPass(Round pass) {
        round = pass;
        placement.beginPass(pass.items());
        handOut();
    }

    /** Returns whether the result counts. That of an attempt which was given up does not. */
    boolean done(Task task) {
        Flight flight = land(task);
        if (flight != null) {
            timeouts.observe(round().kindOf(task.item()), flight.seconds());
            shared.effort().counted(flight.member.site, task.pass == null);
        }
        handOut();
        return flight != null;
    }

    /** Throws if the job must end. */
    void failed(Task task, Throwable cause) {
        Flight flight = land(task);
        if (flight != null) {
            // Another attempt would meet the same memory, disk or input.
            if (cause instanceof OutOfMemoryError
                    || cause instanceof StoreException
                    || cause instanceof BadInputException) {
                throw Background.unchecked(cause);
            }
            tryAgain(
                    task,
                    flight.member,
                    "failed: " + (cause instanceof WorkFailedException ? cause.getMessage() : cause),
                    cause);
        }
        handOut();
    }

    /** Gives up the tasks that hang. Throws if the job must end. */
    void age(double seconds) {
        for (Task task : List.copyOf(flights.keySet())) {
            Flight flight = flights.get(task);
            if (flight == null || task.withdrawn) {
                continue;
            }
            flight.age += seconds;
            double limit = timeouts.limit(round().kindOf(task.item()), round().failures(task.item()));
            if (Math.min(flight.age, flight.seconds()) > limit) {
                task.withdrawn = true;
                if (placement.isLocal(flight.member)) {
                    flight.member.busy--;
                    shared.threads().add(1);
                }
                tryAgain(
                        task,
                        flight.member,
                        "gave no answer within " + Text.number(limit) + " s (run.unit-timeout)",
                        null);
            }
        }
        handOut();
    }

    /** Keeps one of this process's threads for work that is no item, until {@link #releaseThread}. */
    void reserveThread() {
        placement.local().busy++;
    }

    void releaseThread() {
        placement.local().busy--;
        handOut();
    }

    void joined(Site site) {
        placement.add(site);
        handOut();
    }

    void left(Site site) {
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
        handOut();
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

    private void tryAgain(Task task, Placement.Member member, String how, @Nullable Throwable cause) {
        String what = round().describe(task.item());
        if (!placement.isLocal(member)) {
            what += " at worker " + member.site.name();
        } else if (round().fail(task.item()) == ATTEMPTS) {
            throw new WorkFailedException(
                    what + " " + how + "\nIt was tried " + ATTEMPTS + " times. The work up to here is kept.", cause);
        }
        onRetry.accept(Retry.newBuilder().setWhat(what + " " + how).build());
        if (task.pass != null) {
            task.stage.forget(task.unit());
        }
        placement.putBack(task.item(), true);
        if (!placement.isLocal(member) && ++member.failures == ATTEMPTS) {
            member.site.dismiss(ATTEMPTS + " of its units failed; the last " + how);
            left(member.site);
        }
    }

    private void handOut() {
        if (round == null) {
            return;
        }
        boolean shortTasks = round.kinds().stream().allMatch(timeouts::isShort);
        for (Placement.Member member : placement.members()) {
            int atOnce = round.atOnce(member.site);
            int item;
            while ((item = placement.take(member, atOnce, shortTasks)) >= 0) {
                Task task = round.task(item, replies);
                flights.put(task, new Flight(member));
                member.site.start(task);
            }
        }
    }

    private Round round() {
        return Objects.requireNonNull(round);
    }
}
