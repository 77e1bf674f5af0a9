package beamvel.core.refine;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.signal.Conditioning;
import beamvel.core.tomo.Appraisal;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.Phase;
import beamvel.core.tomo.PriorInformation;
import beamvel.core.tomo.SegmentState;
import beamvel.core.tomo.TomographyState;
import beamvel.core.tuning.RefineTuning;
import beamvel.core.work.History;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/** A tomography that has ended, with its result. */
record Inverted(History.Ended ended, BeamTomography method, TomographyState state) {
    static Inverted of(History.Ended ended) {
        return new Inverted(ended, (BeamTomography) ended.stage(), ended.state(TomographyState.class));
    }

    /** The last that no refinement made. */
    static Inverted plain(History history) {
        return of(history.all(BeamTomography.class).stream()
                .filter(ended ->
                        ((BeamTomography) ended.stage()).part(BedPrior.class).isEmpty())
                .reduce((earlier, later) -> later)
                .orElseThrow());
    }

    /** Whether the model is isotropic and free to change, has reflections to go by, and is rough or leaves many unexplained. */
    boolean isComplex() {
        Appraisal fit = state.appraisal();
        return state.fields().size() == 1
                && !method.known().holdTrend()
                && fit.weight() > method.beams().panelCount()
                && (fit.agreeing() < RefineTuning.SIMPLE_AGREEMENT * fit.weight() || isRough());
    }

    /**
     * A model may explain the beams of a faulted earth and still be wrong, but it then varies everywhere. So does one that
     * absorbs what is left of statics or of a long wavelet, so this counts only for traces that needed no such repair.
     */
    boolean isRough() {
        Conditioning conditioning = method.beams().design().conditioning();
        int usual = Conditioning.usual(conditioning.frequency(), 0, conditioning.direct())
                .steps()
                .size();
        return conditioning.steps().size() <= usual
                && state.segments().stream()
                        .map(SegmentState::setting)
                        .anyMatch(setting ->
                                setting != null && setting.roughness() * unexplained() > RefineTuning.LEAST_ROUGHNESS);
    }

    /** The share of the beams' weight. */
    double unexplained() {
        return 1 - state.appraisal().agreeing() / state.appraisal().weight();
    }

    /** The RMS departure of dips from their mean, where the beams cover the model. */
    double dipSpread(Grid slopes, DoubleBinaryOperator trust) {
        Grid coverage = state.appraisal().coverage();
        double[] dips = slopes.values();
        double[] weights = Grid.of(
                        slopes.along(), slopes.down(), (x, z) -> coverage.sample(x, z) * trust.applyAsDouble(x, z))
                .values();
        double total = Arrays.stream(weights).sum() + Double.MIN_NORMAL;
        double mean = Numbers.dot(weights, dips) / total;
        return Math.sqrt(Math.max(0, Numbers.dot(weights, Numbers.times(dips, dips)) / total - mean * mean));
    }

    Grid smoothed() {
        return state.logVelocity()
                .smoothed(
                        RefineTuning.START_ACROSS * method.wavelength(), RefineTuning.START_DOWN * method.wavelength());
    }

    /** The same problem from another start, with the prior and the phases of a refinement. */
    BeamTomography from(Grid start, BedPrior prior, boolean holdTrend, List<Phase> phases) {
        PriorInformation known = method.known();
        return method.with(
                        new PriorInformation(
                                null,
                                start,
                                holdTrend,
                                known.prior(),
                                known.priorSpread(),
                                known.waterDepth(),
                                known.waterVelocity()),
                        method.optimisation(),
                        method.choice())
                .with(
                        phases,
                        Stream.concat(
                                        method.parts().stream().filter(part -> !(part instanceof BedPrior)),
                                        Stream.of(prior))
                                .toList());
    }
}
