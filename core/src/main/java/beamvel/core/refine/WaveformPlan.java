package beamvel.core.refine;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.marine.ThinBeds;
import beamvel.core.model.Basis;
import beamvel.core.model.SplineModel;
import beamvel.core.model.TensorBasis;
import beamvel.core.ray.Medium;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.ProblemPart;
import beamvel.core.tomo.SegmentState;
import beamvel.core.tomo.TomographyState;
import beamvel.core.tuning.RefineTuning;
import beamvel.core.waveform.BandDesign;
import beamvel.core.waveform.WaveformBand;
import beamvel.core.waveform.WaveformModel;
import beamvel.core.work.History;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One band of the waveform inversion, on a complex line with flat ground. The first band that is not kept is the last, unless it is the lowest, which the source may lack.
 *
 * @param sources the positions of the line's sources, rising
 */
public record WaveformPlan(int number, double[] sources) implements StagePlan {
    /** A shot that takes more cell updates than this is too dear: its slowest rock is far slower than its fastest. */
    private static final double MOST_UPDATES = 2e8;

    @Override
    public Optional<Stage<?>> open(History history) {
        List<BandOutcome> earlier = BandOutcome.all(history.ended());
        if (earlier.size() != number || hasFailed(earlier)) {
            return Optional.empty();
        }
        Inverted plain = Inverted.plain(history);
        BeamTomography method = plain.method();
        double dominant = method.beams().design().frequency();
        double duration = Math.min(method.line().time().last(), RefineTuning.LONGEST_RECORD / dominant);
        if (!plain.isComplex()
                || hasOnlyMultiples(history, method)
                || method.ground().positions().length > 1
                || duration * dominant < RefineTuning.SHORTEST_RECORD) {
            return Optional.empty();
        }
        WaveformModel start =
                earlier.isEmpty() ? start(history) : earlier.get(number - 1).model();
        double peak = RefineTuning.bandPeak(number, duration, dominant);
        Grid first = (earlier.isEmpty() ? start : earlier.get(0).band().start()).logVelocity();
        BandDesign band = BandDesign.of(Medium.of(first), method.line(), peak, dominant, duration);
        double cable = 2 * method.line().farHalfOffset();
        List<WaveformBand.Patch> patches = WaveformBand.patches(sources, band.shotSpacing(cable), cable);
        return patches.isEmpty() || band.updates(cable) > MOST_UPDATES
                ? Optional.empty()
                : Optional.of(new WaveformBand(number, band, start, patches));
    }

    /** A raw marine line leaves beams unexplained in any case. It counts as complex only if its beds called for a round. */
    private static boolean hasOnlyMultiples(History history, BeamTomography method) {
        return method.part(ThinBeds.class).isPresent() && Round.all(history).size() < 2;
    }

    private boolean hasFailed(List<BandOutcome> earlier) {
        return number > 1 && !earlier.get(number - 1).kept();
    }

    /** The best model so far, smoothed but for what is known, and with the density of water where that is the sea. */
    private static WaveformModel start(History history) {
        List<Round> rounds = Round.all(history);
        Inverted best = rounds.isEmpty()
                ? Inverted.plain(history)
                : Inverted.of(rounds.get(Round.best(rounds)).tomography());
        BeamTomography method = best.method();
        Grid own = best.state().logVelocity();
        Grid smooth = method.part(BedPrior.class).isPresent()
                ? own.smoothed(method.wavelength(), 0.5 * method.wavelength())
                : best.smoothed();
        double[] freedom = freedom(method, best.state()).values();
        return new WaveformModel(
                own.with(Numbers.tabulate(freedom.length, i -> freedom[i] < 1 ? own.values()[i] : smooth.values()[i])),
                own.with(Numbers.tabulate(freedom.length, i -> RefineTuning.WATER_DENSITY * (1 - freedom[i]))),
                own.with(freedom));
    }

    /** From 0 in the water, and wherever else a tomography holds the velocity, to 1. */
    public static Grid freedom(BeamTomography method, TomographyState state) {
        Grid own = state.logVelocity();
        SegmentState any = state.segments().get(0);
        double[] free = Numbers.tabulate(own.values().length, cell -> {
            int row = cell % method.down().count();
            return 1 - Numbers.clamp(method.known().waterDepth() / method.down().step() - row, 0, 1);
        });
        SplineModel model = new SplineModel(
                own,
                free,
                Map.of(
                        "layers",
                        TensorBasis.layered(own.along(), own.down(), own.down().last(), 1, Basis.GAUSSIAN)));
        for (ProblemPart part : method.parts()) {
            if (any.setting() != null && !(part instanceof BedPrior)) {
                model = part.reshape(new ProblemPart.Scope(method, method.along(), any.setting()), model);
            }
        }
        return own.with(model.freedom());
    }
}
