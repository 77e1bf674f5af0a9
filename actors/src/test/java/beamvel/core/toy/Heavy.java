package beamvel.core.toy;

import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import java.util.Optional;

/** A toy that claims so many bytes for each unit in flight. */
public record Heavy(Toy toy, long bytes) implements Stage<Toy.Value> {
    @Override
    public String name() {
        return toy.name();
    }

    @Override
    public Stacking<?, Toy.Value> stacking() {
        return toy;
    }

    @Override
    public Optional<Solver<Toy.Value, ?, ?>> solver() {
        return toy.solver();
    }

    @Override
    public long heapBytes(int atOnce) {
        return atOnce * bytes;
    }
}
