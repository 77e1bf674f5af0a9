package beamvel.core.work;

/**
 * Work that is worth a checkpoint.
 *
 * @param phase what the solver is doing, for the user
 * @param endsIteration false for the start, and for a checkpoint inside a long iteration
 * @param pause true for a checkpoint that only the time calls for. It falls elsewhere on other threads, so it leaves the
 *     history alone.
 */
public record Step<S extends Record>(
        S state, String phase, double objective, boolean endsIteration, boolean finished, boolean pause) {
    public Step(S state, String phase, double objective, boolean endsIteration, boolean finished) {
        this(state, phase, objective, endsIteration, finished, false);
    }
}
