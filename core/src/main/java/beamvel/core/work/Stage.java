package beamvel.core.work;

import java.util.Optional;

/**
 * A part of a job: gathers are stacked into panels, and then a solver may iterate over the panels.
 *
 * <p>A stage is a public record of every choice that was made for it. The store keeps that record, so a resumed run goes
 * on with the same choices. A stage whose stacking equals an earlier one's uses that one's panels.
 *
 * @param <P> a panel
 */
public interface Stage<P extends Record> extends StagePlan {
    /** For the log and the store. */
    String name();

    Stacking<?, P> stacking();

    /** Empty when the panels are the result. */
    Optional<Solver<P, ?, ?>> solver();

    /** About the heap that it takes with so many panels or units in flight. The workflow starts no more than fit. */
    default long heapBytes(int atOnce) {
        return 0;
    }

    /** A stage that needs nothing from earlier ones is its own plan. */
    @Override
    default Optional<Stage<?>> open(History history) {
        return Optional.of(this);
    }
}
