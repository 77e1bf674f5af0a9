package beamvel.core.trust;

import static beamvel.core.tuning.TrustTuning.JUDGED_SHARE;
import static beamvel.core.tuning.TrustTuning.USUAL_STACKING_MISMATCH;

import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.model.EarthState;
import beamvel.core.model.Ground;
import beamvel.core.model.VelocityProfile;
import beamvel.core.ray.Medium;
import beamvel.core.ray.Thomsen;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.TomographyState;
import beamvel.core.tomo.WeightedBeam;
import beamvel.core.tuning.TrustTuning;
import beamvel.core.work.Span;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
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

    /** The experiments fit beams alone. This is the share of their doubt that the waveforms have left. */
    private final Grid remaining;

    Examination(
            BeamTomography method,
            TomographyState state,
            Medium medium,
            Span segment,
            List<WeightedBeam> beams,
            Function<Experiment, Grid> refits,
            DoubleBinaryOperator remaining) {
        this.method = method;
        this.state = state;
        this.medium = medium;
        this.refits = refits;
        cells = Cells.under(method, segment);
        reflections = new Reflections(cells, medium, beams);
        model = cells.averaged(state.logVelocity());
        reached = reflections.reached();
        this.remaining = cells.of(remaining);
    }

    Grid of(Symptom symptom) {
        return switch (symptom) {
            case FAR_DEPARTURE -> departure(Experiment.FAR_OFFSETS);
            case JOINT_DEPARTURE -> {
                double[] far = departure(Experiment.FAR_OFFSETS).values();
                double[] loose = departure(Experiment.LOOSE_PRIOR).values();
                yield cells.each(i -> Math.min(far[i], loose[i]));
            }
            case RESIDUAL_MOVEOUT -> reflections.residualMoveout();
            case UNEXPLAINED -> reflections.unexplained();
            case FAST_FAR_OFFSETS -> reflections.fastFarOffsets();
            case THIN_COVERAGE -> thinCoverage();
            case BELOW_REFLECTIONS -> reached.map(share -> 1 - share);
            case FINE_LAYERING -> fineLayering();
            case UNTIED_ANISOTROPY -> untiedAnisotropy();
            case STACKING_MISMATCH -> {
                double excess = Math.max(0, reflections.stackingMismatch(medium) - USUAL_STACKING_MISMATCH);
                yield model.map(value -> excess);
            }
        };
    }

    /**
     * Under the midpoints of high fold, from below the water to about the last reflections. Where noise has drowned the deep
     * ones, it still reaches as far as the survey was laid out to see.
     */
    Grid judged() {
        Line line = method.line();
        double middle = cells.along().at(cells.along().count() / 2.0);
        VelocityProfile profile = medium.profileAt(middle);
        double record = line.time().last();

        double seen =
                Math.min(reflections.depthOf(JUDGED_SHARE), profile.depthAt(TrustTuning.MOST_JUDGED_TIME * record));
        double bottom = Math.max(
                Math.max(laidOut(method, medium, middle), seen), cells.down().step());
        double first = 0.8 * reflections.depthOf(1 - JUDGED_SHARE);
        double[] folds = Arrays.stream(line.folds()).asDoubleStream().toArray();
        double usual = line.fullFold();
        Ground ground = method.ground();
        return cells.of((x, z) -> {
            boolean water = z < Math.min(first, 0.8 * bottom)
                    && Math.abs(StrictMath.exp(model.sample(x, z)) / TrustTuning.WATER - 1) < 0.04;
            double fold = Math.min(1, Numbers.interpolate(line.positions(), folds, x) / usual);
            return water || z < ground.depthAt(x) + bottom / 12 || z > bottom ? 0 : Numbers.square(fold * fold);
        });
    }

    /** The depth that the record's length and the offsets were laid out to see. */
    static double laidOut(BeamTomography method, Medium medium, double position) {
        Line line = method.line();
        return Math.min(
                medium.profileAt(position)
                        .depthAt(TrustTuning.LEAST_JUDGED_TIME * line.time().last()),
                method.ground().depthAt(position) + TrustTuning.JUDGED_DEPTH_PER_OFFSET * 2 * line.farHalfOffset());
    }

    /** An experiment is one draw of the error, so its square is averaged nearby, and only where reflections reach. */
    private Grid departure(Experiment experiment) {
        double[] other = refits.apply(experiment).values();
        Grid weights = reached.map(share -> share + 1e-3);
        double[] sums = cells.smoothed(
                cells.each(i -> weights.values()[i] * Numbers.square(model.values()[i] - other[i])), 3, 1.5);
        double[] totals = cells.smoothed(weights, 3, 1.5);
        return cells.each(i -> 100 * remaining.values()[i] * Math.sqrt(sums[i] / totals[i]));
    }

    /** Many beams average their scatter out, and few do not. */
    private Grid thinCoverage() {
        double[] lack = cells.of(
                        (x, z) -> Math.max(0, 1 - state.appraisal().coverage().sample(x, z)))
                .values();
        double[] residual = reflections.residualMoveout().values();
        return cells.each(i -> Math.sqrt(lack[i] * (Numbers.square(residual[i]) + lack[i])));
    }

    private Grid fineLayering() {
        double[] smooth = cells.smoothed(model, 0, 1.2);
        double[] detail = cells.smoothed(cells.each(i -> Numbers.square(model.values()[i] - smooth[i])), 2, 1);
        double[] residual = reflections.residualMoveout().values();
        return cells.each(i -> 100 * Math.sqrt(detail[i] * residual[i]));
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
