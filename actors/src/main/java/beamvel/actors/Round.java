package beamvel.actors;

import beamvel.core.work.Pass;
import beamvel.core.work.Span;
import beamvel.messages.proto.Ticket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items of a stacking or of one pass, and the attempts at each. */
final class Round {
    private final long number;
    private final List<OpenStage<?, ?>> stages;
    private final @Nullable Pass<?, ?, ?> pass;
    private final String occasion;
    private final List<Span> items = new ArrayList<>();
    private final List<OpenStage<?, ?>> owners = new ArrayList<>();
    private final List<Class<?>> kinds = new ArrayList<>();
    private final int[] attempts;
    private final int[] failures;

    private Round(long number, List<OpenStage<?, ?>> stages, @Nullable Pass<?, ?, ?> pass, String occasion) {
        this.number = number;
        this.stages = stages;
        this.pass = pass;
        this.occasion = occasion;
        for (OpenStage<?, ?> stage : stages) {
            List<Span> own = pass == null ? Span.singles(stage.stacking().panelCount()) : stage.unitsOf(pass);
            kinds.add(kindIn(stage));
            items.addAll(own);
            owners.addAll(Collections.nCopies(own.size(), stage));
        }
        attempts = new int[items.size()];
        failures = new int[items.size()];
    }

    /** Its items are the panels of the first stage, then those of the next. */
    static Round ofStacking(long number, List<OpenStage<?, ?>> stages) {
        return new Round(number, stages, null, "");
    }

    /** @param occasion ends the description of an item */
    static Round ofPass(long number, OpenStage<?, ?> stage, Pass<?, ?, ?> pass, String occasion) {
        return new Round(number, List.of(stage), pass, occasion);
    }

    List<Span> items() {
        return items;
    }

    /** The most items that a site has the threads and the memory for. */
    int atOnce(Site site) {
        int fewest = site.threads();
        for (OpenStage<?, ?> stage : stages) {
            fewest = Math.min(fewest, stage.atOnce(site));
        }
        return fewest;
    }

    /** Tasks of one kind are of similar length. */
    List<Class<?>> kinds() {
        return kinds;
    }

    Class<?> kindOf(int item) {
        return kindIn(owners.get(item));
    }

    private Class<?> kindIn(OpenStage<?, ?> stage) {
        return pass == null ? stage.stacking().getClass() : pass.getClass();
    }

    String describe(int item) {
        return (pass == null ? "stacking " : "the work on ") + owners.get(item).describe(items.get(item)) + occasion;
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
        return new Task(ticket, owners.get(item), whole == null ? null : () -> whole.forUnit(item), sink);
    }

    int failures(int item) {
        return failures[item];
    }

    /** Counts a failure of an item, and returns how many it has had. */
    int fail(int item) {
        return ++failures[item];
    }
}
