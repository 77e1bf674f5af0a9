package beamvel.core.toy;

import beamvel.core.work.Plan;
import beamvel.core.work.Solver;
import beamvel.core.work.Span;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import beamvel.core.work.Step;
import java.util.List;
import java.util.Optional;

/** A toy whose second iteration is in another phase, and pauses so many times on its way. */
public record Pausing(Toy toy, int pauses) implements Stage<Toy.Value>, Solver<Toy.Value, Toy.Value, Toy.Value> {
    @Override
    public String name() {
        return "pausing";
    }

    @Override
    public Stacking<?, Toy.Value> stacking() {
        return toy;
    }

    @Override
    public Optional<Solver<Toy.Value, ?, ?>> solver() {
        return Optional.of(this);
    }

    @Override
    public Class<Toy.Value> stateType() {
        return Toy.Value.class;
    }

    @Override
    public List<Span> units() {
        return List.of();
    }

    @Override
    public Toy.Value open(Span unit, List<Toy.Value> panels) {
        return panels.get(0);
    }

    @Override
    public long bytesOf(Toy.Value unit) {
        return 0;
    }

    @Override
    public Plan<Step<Toy.Value>> begin() {
        return Plan.done(new Step<>(new Toy.Value(0), "start", 9, false, false));
    }

    @Override
    public Plan<Step<Toy.Value>> advance(Toy.Value steps) {
        Toy.Value next = new Toy.Value(steps.value() + 1);
        return Plan.done(
                steps.value() == 0
                        ? new Step<>(next, "low band", 5, true, false)
                        : steps.value() <= pauses
                                ? new Step<>(next, "high band", 100 + steps.value(), false, false, true)
                                : new Step<>(next, "high band", 3, true, true));
    }
}
