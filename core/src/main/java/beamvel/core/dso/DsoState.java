package beamvel.core.dso;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import java.util.List;
import java.util.stream.Stream;

/**
 * The whole state of an inversion, at any point between two runs of shots.
 *
 * @param task the pass that is under way
 * @param done its results so far
 * @param stageEnded true when the next step begins another stage, so that {@code task} means nothing
 * @param before image gathers in the starting model
 * @param fits the fit of each stage that only made images
 */
public record DsoState(
        StageStart stage,
        OuterSearch search,
        InnerSolve inner,
        ShotTask task,
        List<ShotResult> done,
        boolean stageEnded,
        List<ImageGather> before,
        List<DataFit> fits) {

    DsoState asking(ShotTask next, OuterSearch newSearch, InnerSolve newInner) {
        return new DsoState(stage, newSearch, newInner, next, List.of(), false, before, fits);
    }

    DsoState with(List<ShotResult> more) {
        return new DsoState(
                stage,
                search,
                inner,
                task,
                Stream.concat(done.stream(), more.stream()).toList(),
                false,
                before,
                fits);
    }

    DsoState ending(OuterSearch last, List<ImageGather> gathers, List<DataFit> allFits) {
        return new DsoState(stage, last, InnerSolve.from(Floats.NONE), task, List.of(), true, gathers, allFits);
    }

    /** The log of the last accepted velocity. */
    public Grid logVelocity(DifferentialSemblance method) {
        Sampling bounds = stage.sampling();
        double least = StrictMath.log(bounds.slowest()) + 1e-6;
        double most = StrictMath.log(bounds.fastest()) - 1e-6;
        return new VelocitySpace(
                        stage.background(), method.stages().get(stage.index()).knots())
                .logVelocity(search.acceptedPoint())
                .map(value -> Numbers.clamp(value, least, most));
    }

    /** The objective as a share of the data's energy: 1 without any reflectivity. */
    public double objective() {
        double[] history = search.history();
        return history.length > 0
                ? history[history.length - 1]
                : inner.values().length > 0
                        ? inner.value() / stage.energy()
                        : search.trials().length > 0 ? search.trials()[0] : 1;
    }
}
