package beamvel.core.work;

import java.util.List;

/**
 * The second half of a stage: iterations, each made of passes over units of work. Units depend on the survey, never
 * on the number of threads.
 *
 * @param <P> a panel
 * @param <U> a unit, ready for passes
 * @param <S> the whole state between two steps
 */
public interface Solver<P extends Record, U, S extends Record> {
    Class<S> stateType();

    /** The units of a pass that chooses none of its own. */
    List<Span> units();

    /** Prepares a unit. It may remember work between passes, but can be dropped and opened again at any time. */
    U open(Span unit, List<P> panels);

    /** The most memory that an open unit holds on to. */
    long bytesOf(U unit);

    Plan<Step<S>> begin();

    Plan<Step<S>> advance(S state);

    /** The same, for a solver that sizes its steps to the threads at work. Its final result must not depend on them. */
    default Plan<Step<S>> advance(S state, int threads) {
        return advance(state);
    }
}
