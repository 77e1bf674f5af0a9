package beamvel.core.work;

/**
 * Work that is worth a checkpoint.
 *
 * @param phase what the solver is doing, for the user
 * @param endsIteration false for the start, and for a checkpoint inside a long iteration
 */
public record Step<S extends Record>(
        S state, String phase, double objective, boolean endsIteration, boolean finished) {}
