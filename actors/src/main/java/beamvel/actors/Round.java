package beamvel.actors;

import beamvel.core.work.Pass;
import beamvel.core.work.Span;
import beamvel.messages.proto.Ticket;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items of a stacking or of one pass, and the attempts at each. */
final class Round {
    final OpenStage<?, ?> stage;

    private final long number;
    private final @Nullable Pass<?, ?, ?> pass;
    private final List<Span> items;
    private final String occasion;
    private final int[] attempts;
    private final int[] failures;

    /**
     * A round of a pass or, without one, of the stacking.
     *
     * @param occasion ends the description of an item
     */
    Round(long number, OpenStage<?, ?> stage, @Nullable Pass<?, ?, ?> pass, String occasion) {
        this.number = number;
        this.stage = stage;
        this.pass = pass;
        this.occasion = occasion;
        items = pass == null ? Span.singles(stage.stacking().panelCount()) : stage.unitsOf(pass);
        attempts = new int[items.size()];
        failures = new int[items.size()];
    }

    List<Span> items() {
        return items;
    }

    /** Rounds of one kind have tasks of similar length. */
    Class<?> kind() {
        return pass == null ? stage.stacking().getClass() : pass.getClass();
    }

    String describe(int item) {
        return (pass == null ? "stacking " : "the work on ") + stage.describe(items.get(item)) + occasion;
    }

    Task task(int item, Task.Sink sink) {
        Ticket ticket = Ticket.newBuilder()
                .setFirstPanel(items.get(item).first())
                .setPanelCount(items.get(item).count())
                .setRound(number)
                .setItem(item)
                .setAttempt(attempts[item]++)
                .build();
        Pass<?, ?, ?> whole = pass;
        return new Task(ticket, stage, whole == null ? null : () -> whole.forUnit(item), sink);
    }

    int failures(int item) {
        return failures[item];
    }

    /** Counts a failure of an item, and returns how many it has had. */
    int fail(int item) {
        return ++failures[item];
    }
}
