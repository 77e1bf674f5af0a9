package beamvel.core.work;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * One computation over all units. A pass is a record, so that it can travel to the workers.
 *
 * @param <U> a unit
 * @param <S> one unit's share
 * @param <T> the total of all shares
 */
public interface Pass<U, S extends Record, T extends Record> {
    /** The units of this pass, given those that the solver usually has. {@link #forUnit} counts in this list. */
    default List<Span> units(List<Span> usual) {
        return usual;
    }

    /** Whether later passes have the same units, so that they are worth keeping open. */
    default boolean returnsToItsUnits() {
        return true;
    }

    /** This pass with only the data that one unit needs. Only the result has {@link #compute} called on it. */
    default Pass<U, S, T> forUnit(int unit) {
        return this;
    }

    S compute(U unit);

    Sum<S, T> newSum();

    /** Takes the shares in unit order. */
    interface Sum<S, T> {
        void add(S share);

        T total();
    }

    /** A sum that collects the shares and combines them at the end; for shares that are small. */
    static <S, T> Sum<S, T> collecting(Function<List<S>, T> combine) {
        List<S> shares = new ArrayList<>();
        return new Sum<>() {
            @Override
            public void add(S share) {
                shares.add(share);
            }

            @Override
            public T total() {
                return combine.apply(shares);
            }
        };
    }
}
