package beamvel.core.trust;

import static beamvel.core.tuning.TrustTuning.JUDGED_SHARE;
import static beamvel.core.tuning.TrustTuning.USUAL_STACKING_MISMATCH;

import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.model.EarthState;
import beamvel.core.ray.Medium;
import beamvel.core.ray.Thomsen;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.TomographyState;
import beamvel.core.tomo.WeightedBeam;
import beamvel.core.work.Span;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The symptoms of one segment. */
final class Examination {
    private final BeamTomography method;
    private final TomographyState state;
    private final Medium medium;
    private final Cells cells;
    private final Reflections reflections;
    private final Function<Experiment, Grid> refits;
    private final Grid model;
    private final Grid reached;

    Examination(
            BeamTomography method,
            TomographyState state,
            Medium medium,
            Span segment,
            List<WeightedBeam> beams,
            Function<Experiment, Grid> refits) {
        this.method = method;
        this.state = state;
        this.medium = medium;
        this.refits = refits;
        cells = Cells.under(method, segment);
        reflections = new Reflections(cells, medium, beams);
        model = cells.averaged(state.logVelocity());
        reached = reflections.reached();
    }

    Grid of(Symptom symptom) {
        return switch (symptom) {
            case FAR_DEPARTURE -> departure(Experiment.FAR_OFFSETS);
            case JOINT_DEPARTURE ->
                model.with(Numbers.times(
                                departure(Experiment.FAR_OFFSETS).values(),
                                departure(Experiment.LOOSE_PRIOR).values()))
                        .map(Math::sqrt);
            case RESIDUAL_MOVEOUT -> reflections.residualMoveout();
            case UNEXPLAINED -> reflections.unexplained();
            case FAST_FAR_OFFSETS -> reflections.fastFarOffsets();
            case THIN_COVERAGE ->
                cells.of((x, z) -> 1 - state.appraisal().coverage().sample(x, z));
            case BELOW_REFLECTIONS -> reached.map(share -> 1 - share);
            case FINE_LAYERING -> fineLayering();
            case UNTIED_ANISOTROPY -> untiedAnisotropy();
            case STACKING_MISMATCH -> {
                double excess = Math.max(0, reflections.stackingMismatch(medium) - USUAL_STACKING_MISMATCH);
                yield model.map(value -> excess);
            }
        };
    }

    /** Under the midpoints of high fold, from about the first reflections to the last. */
    Grid judged() {
        double bottom = Math.max(reflections.depthOf(JUDGED_SHARE), cells.down().step());
        double top = Math.min(0.8 * reflections.depthOf(1 - JUDGED_SHARE), bottom / 3);
        Line line = method.line();
        double[] folds = Arrays.stream(line.folds()).asDoubleStream().toArray();
        double usual = line.fullFold();
        return cells.of((x, z) -> z >= Math.max(top, method.ground().depthAt(x)) && z <= bottom
                ? Numbers.square(Numbers.square(Math.min(1, Numbers.interpolate(line.positions(), folds, x) / usual)))
                : 0);
    }

    /** An experiment is one draw of the error, so its square is averaged nearby, and only where reflections reach. */
    private Grid departure(Experiment experiment) {
        double[] other = refits.apply(experiment).values();
        Grid weights = reached.map(share -> share + 1e-3);
        double[] sums = cells.smoothed(
                cells.each(i -> weights.values()[i] * Numbers.square(model.values()[i] - other[i])), 3, 1.5);
        double[] totals = cells.smoothed(weights, 3, 1.5);
        return cells.each(i -> 100 * Math.sqrt(sums[i] / totals[i]));
    }

    private Grid fineLayering() {
        double[] smooth = cells.smoothed(model, 0, 1.2);
        double[] detail = cells.smoothed(cells.each(i -> Numbers.square(model.values()[i] - smooth[i])), 2, 1);
        return cells.each(i -> 100 * Math.sqrt(detail[i]));
    }

    /** Reflections fix NMO velocity, which is vertical velocity times √(1 + 2δ), and shales that have η have δ too. */
    private Grid untiedAnisotropy() {
        if (EarthState.find(state.fields(), Thomsen.DELTA).isPresent()) {
            return model.map(value -> 0);
        }
        return EarthState.find(state.fields(), Thomsen.ETA)
                .map(eta -> model.with(cells.smoothed(cells.averaged(eta.map(value -> 100 * Math.abs(value))), 0, 1.5)))
                .orElseGet(() -> model.map(value -> 0));
    }
}
