package beamvel.actors;

import beamvel.core.work.Pass;
import beamvel.core.work.Span;
import beamvel.core.work.Stacking;
import beamvel.messages.proto.Ticket;
import java.util.BitSet;
import java.util.List;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;

/** The bookkeeping of the stacking or of one pass: the attempts at each item, and the sum so far. */
final class Round {
    private record Summing(
            Pass<?, ?, ?> pass, List<Span> units, OrderedSum<?> sum, ActorRef<LineSearchCoordinator.Command> replyTo) {}

    private final long number;
    private final @Nullable Summing summing;
    private final int[] attempts;
    private final int[] failures;
    private int missing;

    private Round(long number, @Nullable Summing summing, int items, int missing) {
        this.number = number;
        this.summing = summing;
        this.missing = missing;
        attempts = new int[items];
        failures = new int[items];
    }

    static Round stacking(BitSet panels) {
        return new Round(0, null, panels.length(), panels.cardinality());
    }

    Round next(Pass<?, ?, ?> pass, List<Span> units, ActorRef<LineSearchCoordinator.Command> replyTo) {
        return new Round(
                number + 1, new Summing(pass, units, new OrderedSum<>(pass), replyTo), units.size(), units.size());
    }

    /** Rounds of one kind have tasks of similar length. */
    Class<?> kind() {
        return summing == null ? Stacking.class : summing.pass().getClass();
    }

    Task task(int item, Task.Sink sink) {
        Span panels = summing == null ? new Span(item, 1) : summing.units().get(item);
        return new Task(
                Ticket.newBuilder()
                        .setFirstPanel(panels.first())
                        .setPanelCount(panels.count())
                        .setRound(number)
                        .setItem(item)
                        .setAttempt(attempts[item]++)
                        .build(),
                summing == null ? null : summing.pass().forUnit(item),
                sink);
    }

    void accept(int item, Record result) {
        missing--;
        if (summing != null) {
            summing.sum().add(item, result);
        }
        replyIfComplete();
    }

    void replyIfComplete() {
        if (missing == 0 && summing != null) {
            summing.replyTo()
                    .tell(new LineSearchCoordinator.Evaluated(summing.sum().total()));
        }
    }

    int failures(int item) {
        return failures[item];
    }

    /** Counts a failure of an item, and returns how many it has had. */
    int fail(int item) {
        return ++failures[item];
    }
}
