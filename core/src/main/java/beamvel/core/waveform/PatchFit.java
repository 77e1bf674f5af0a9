package beamvel.core.waveform;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Station;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The waveform inversion of a patch of neighbouring shots in one band. Some shots are held out to judge it. */
public final class PatchFit {
    /** Of so many shots in a patch, the last but one is held out. */
    public static final int HELD_OUT_EVERY = 6;

    /** No step changes log velocity by more than this at the bottom. */
    private static final double LONGEST_STEP = 0.4;

    /** A fit that is this poor at the start, or after a few steps, is of noise or of other physics. */
    private static final double HOPELESS_START = 0.9;

    private static final double HOPELESS = 0.5;
    private static final int FEW_STEPS = 4;

    /** No more than this share of the energy is put down to noise. */
    private static final double MOST_NOISE = 0.7;

    /** The noise is only estimated, so this share of any misfit is put down to the model. */
    private static final double LEAST_MISFIT = 0.1;

    private final BandDesign band;
    private final List<BandShot> fitted = new ArrayList<>();
    private final List<BandShot> heldOut = new ArrayList<>();
    private final DoubleSummaryStatistics sources = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics stations = new DoubleSummaryStatistics();

    private final double cable;

    public PatchFit(BandDesign band, List<BandShot> shots) {
        this.band = band;
        for (BandShot shot : shots) {
            if (shot.receivers().length >= TraceMisfit.LEAST_TRACES) {
                ((fitted.size() + heldOut.size() + 2) % HELD_OUT_EVERY == 0 ? heldOut : fitted).add(shot);
                sources.accept(shot.source().position());
                Arrays.stream(shot.receivers()).mapToDouble(Station::position).forEach(stations);
            }
        }
        stations.combine(sources);
        cable = shots.stream()
                .flatMapToDouble(shot -> Arrays.stream(shot.receivers())
                        .mapToDouble(
                                at -> Math.abs(at.position() - shot.source().position())))
                .reduce(band.cell(), Math::max);
    }

    public PatchResult from(WaveformModel start, Freedom freedom, int iterations) {
        if (heldOut.isEmpty()) {
            Grid empty = Grid.zeros(new Axis(1, 0, 1), new Axis(1, 0, 1));
            return new PatchResult(empty, empty, 1, 1);
        }
        List<WaveformProblem> readings = readings(start, freedom);
        double[] none = new double[readings.get(0).unknowns()];
        double[] misfits =
                Numbers.tabulate(readings.size(), i -> readings.get(i).misfit(none, heldOut));
        int best = least(misfits);
        WaveformProblem problem = readings.get(best);
        double before = ofSignal(misfits[best], heldOut);
        double[] point = none;
        if (before < HOPELESS_START) {
            Lbfgs search = new Lbfgs(trial -> problem.evaluate(trial, fitted, before), none, LONGEST_STEP);
            for (int step = 0; step < iterations; step++) {
                if ((step >= FEW_STEPS && ofSignal(search.at().value(), fitted) > HOPELESS) || !search.advance()) {
                    break;
                }
            }
            point = search.at().point();
        }
        return new PatchResult(
                problem.velocityChange(point),
                problem.densityChangeFrom(readings.get(0), point),
                before,
                ofSignal(problem.misfit(point, heldOut), heldOut));
    }

    /** A held-out shot in the middle of the patch, with its traces as the model predicts them. */
    public record Prediction(BandShot recorded, double[][] predicted) {}

    public Optional<Prediction> predict(WaveformModel model) {
        if (heldOut.isEmpty()) {
            return Optional.empty();
        }
        BandShot shot = heldOut.get(heldOut.size() / 2);
        return readings(model, Freedom.common(model.freedom(), null)).stream()
                .map(problem -> problem.fits(new double[problem.unknowns()], List.of(shot))
                        .get(0))
                .min(Comparator.comparingDouble(TraceMisfit::value))
                .map(fit -> new Prediction(shot, fit.fitted()));
    }

    private static int least(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> values[i]))
                .orElseThrow();
    }

    /** The traces may have lost their multiples, and modelled ones may have one density throughout. The fit tells. */
    private List<WaveformProblem> readings(WaveformModel start, Freedom freedom) {
        return Stream.of(start, start.withDenseWater())
                .flatMap(model -> Stream.of(problem(model, false, freedom), problem(model, true, freedom)))
                .toList();
    }

    private WaveformProblem problem(WaveformModel start, boolean freeSurface, Freedom freedom) {
        Axis along = Axis.covering(stations.getMin() - band.margin(), stations.getMax() + band.margin(), band.cell());
        double span = Math.max(band.cell(), sources.getMax() - sources.getMin());
        int groups = (int) Numbers.clamp(Math.rint(span / (freedom.groupCables() * cable)), 1, heldOut.size());
        return new WaveformProblem(
                band,
                along,
                start,
                freeSurface,
                freedom,
                new Axis(groups, sources.getMin() + span / groups / 2, span / groups));
    }

    /** The unexplained share of the signal, from that of all the energy. No model explains the noise. */
    private static double ofSignal(double unexplained, List<BandShot> shots) {
        double noise = Math.min(
                MOST_NOISE,
                shots.stream().mapToDouble(BandShot::noise).average().orElse(0));
        return Math.max(unexplained - noise, LEAST_MISFIT * unexplained) / (1 - noise);
    }
}
