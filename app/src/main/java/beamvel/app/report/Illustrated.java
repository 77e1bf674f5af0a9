package beamvel.app.report;

import beamvel.app.job.RunView;
import beamvel.core.signal.Conditioning;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;

/**
 * A job kind that adds chapters of its own to the report.
 *
 * @param <M> the method's record
 */
public interface Illustrated<M> {
    /**
     * Adds chapters after those on the velocity model, if there is one. It is called once the store has a checkpoint
     * or, for a method without a solver, every panel. The job need not have finished. Other chapters are drawn at the same time.
     */
    void illustrate(RunView<M> run, Page page, Supplier<DoubleBinaryOperator> dips);

    /** What is done to the gathers that are shown and stacked with the method's velocity model. */
    default Conditioning conditioning(RunView<M> run) {
        return Conditioning.derive(Arrays.stream(run.survey().line().spread(4))
                .mapToObj(run.survey()::read)
                .toList());
    }

    /** dt/dx of the reflections in s/m, by position and zero-offset time. Moveout depends on it. */
    default DoubleBinaryOperator dips(RunView<M> run) {
        return (position, time) -> 0;
    }
}
