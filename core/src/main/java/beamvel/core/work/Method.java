package beamvel.core.work;

import java.util.Optional;

/**
 * What a method gives the workflow: gathers are stacked into panels, then a solver iterates over the panels.
 *
 * <p>A method is a record of every choice that was made for its survey. The store keeps that record, so a resumed
 * run goes on with the same choices.
 *
 * @param <P> a panel
 */
public interface Method<P extends Record> {
    Stacking<?, P> stacking();

    /** Empty when the panels are the result. */
    Optional<Solver<P, ?, ?>> solver();
}
