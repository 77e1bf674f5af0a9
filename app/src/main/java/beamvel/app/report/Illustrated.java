package beamvel.app.report;

import beamvel.app.job.JobKind;
import beamvel.app.job.RunView;
import beamvel.core.signal.Conditioning;
import beamvel.core.work.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;

/**
 * A job kind that adds chapters of its own to the report.
 *
 * @param <M> the method's record
 */
public interface Illustrated<M> {
    /** A kind's own illustrations, or none. */
    @SuppressWarnings("unchecked") // A kind illustrates its own method.
    static <M extends Record & Stage<?>> Illustrated<M> of(JobKind<M> kind) {
        return kind instanceof Illustrated<?> own ? (Illustrated<M>) own : (run, page, dips) -> {};
    }

    /**
     * Adds chapters after those on the velocity model, if there is one. It is called once the store has a checkpoint
     * or, for a method without a solver, every panel. The job need not have finished. Other chapters are drawn at the same time.
     */
    void illustrate(RunView<M> run, Page page, Supplier<DoubleBinaryOperator> dips);

    /** Draws what needs more than the model: the results of the stages that follow it. Each part is a page of its own. */
    default List<Consumer<Page>> afterTheModel(RunView<M> run) {
        return List.of();
    }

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
