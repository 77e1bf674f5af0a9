package beamvel.actors;

import beamvel.core.work.Pass;
import java.util.HashMap;
import java.util.Map;

/** Sums the shares of a pass in unit order, whatever order they come in. */
final class OrderedSum<S extends Record> {
    private final Pass.Sum<S, ? extends Record> sum;
    private final Map<Integer, S> early = new HashMap<>();
    private int summed;

    OrderedSum(Pass<?, S, ?> pass) {
        sum = pass.newSum();
    }

    @SuppressWarnings("unchecked") // The share was computed by this pass.
    void add(int unit, Record share) {
        early.put(unit, (S) share);
        for (S next = early.remove(summed); next != null; next = early.remove(summed)) {
            sum.add(next);
            summed++;
        }
    }

    Record total() {
        return sum.total();
    }
}
