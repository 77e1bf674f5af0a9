package beamvel.core.toy;

import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import java.util.Optional;

/** A toy's stacking as a stage that follows the model, and claims so many bytes. */
public record Reader(String name, Toy toy, long bytes) implements Stage<Toy.Value> {
    @Override
    public Stacking<?, Toy.Value> stacking() {
        return toy;
    }

    @Override
    public Optional<Solver<Toy.Value, ?, ?>> solver() {
        return Optional.empty();
    }

    @Override
    public long heapBytes(int atOnce) {
        return bytes;
    }

    @Override
    public boolean readsOnlyTheModel() {
        return true;
    }
}
