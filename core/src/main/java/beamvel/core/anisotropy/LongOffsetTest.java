package beamvel.core.anisotropy;

import static beamvel.core.tuning.AnisotropyTuning.ETA_SCATTER;
import static beamvel.core.tuning.AnisotropyTuning.LARGEST_CORRECTION;
import static beamvel.core.tuning.AnisotropyTuning.LEAST_EARLY_SHARE;
import static beamvel.core.tuning.AnisotropyTuning.LEAST_ETA;
import static beamvel.core.tuning.AnisotropyTuning.LEAST_LONG_BEAMS;
import static beamvel.core.tuning.AnisotropyTuning.LONG_SQUARED_SINE;
import static beamvel.core.tuning.AnisotropyTuning.PAIRING_WAVELENGTHS;
import static beamvel.core.tuning.AnisotropyTuning.PREDICTION_ERROR;
import static beamvel.core.tuning.AnisotropyTuning.SHORT_SQUARED_SINE;
import static beamvel.core.tuning.AnisotropyTuning.STRAY_SHARE;
import static beamvel.core.tuning.AnisotropyTuning.TESTED_PANELS;
import static beamvel.core.tuning.AnisotropyTuning.TEST_SMOOTHING;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.beam.BeamPanel;
import beamvel.core.beam.BeamStacking;
import beamvel.core.ray.Medium;
import beamvel.core.ray.RayPairs;
import beamvel.core.ray.Thomsen;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.WeightedBeam;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether the long offsets call for anisotropy. An isotropic model can imitate η with fast and slow layers, so its fit
 * proves nothing. Here it is smoothed, its velocity down to each reflector is corrected by the short offsets alone, and
 * it must then predict the long ones. Each long beam gives the uniform η that would make up what is missing.
 *
 * @param eta the weighted median of those
 * @param earlyShare the share of the long beams that arrive earlier than an isotropic earth allows
 * @param beams the long beams that could be predicted
 */
public record LongOffsetTest(double eta, double earlyShare, int beams) {
    /** The changes of log velocity and of η by which derivatives are taken. */
    private static final double FASTER = 0.01;

    private static final double TRIAL_ETA = 0.04;

    /** A beam in the smooth model, with the change of its residual for log velocity and for η. */
    private record Traced(WeightedBeam beam, double depth, double residual, double byVelocity, double byEta) {
        double squaredSine() {
            return 1 - beam.beam().tau() / beam.beam().time();
        }
    }

    private record Estimate(double eta, double weight) {}

    public boolean isConclusive() {
        return beams >= LEAST_LONG_BEAMS;
    }

    public boolean callsForEta() {
        return isConclusive() && eta > LEAST_ETA + ETA_SCATTER / Math.sqrt(beams) && earlyShare > LEAST_EARLY_SHARE;
    }

    /** Tests the isotropic model of a tomography at a few of its midpoints. */
    public static LongOffsetTest of(BeamTomography method, Grid logVelocity, Cap cap, IntFunction<BeamPanel> panels) {
        List<Grid> grids = Team.all(List.of(
                () -> cap.smoothedBelow(logVelocity, TEST_SMOOTHING * method.wavelength()),
                () -> cap.freedom(logVelocity.along(), logVelocity.down(), method.wavelength())));
        Medium medium = Medium.of(grids.get(0), method.surface());
        Grid squared = medium.squaredSlowness();
        Grid freedom = grids.get(1);
        List<Medium> media = List.of(
                medium,
                new Medium(squared.with(Numbers.times(1 - 2 * FASTER, squared.values())), method.surface()),
                medium.with(new Thomsen(
                        freedom.with(Numbers.times(TRIAL_ETA, freedom.values())),
                        Grid.zeros(freedom.along(), freedom.down()))));
        int[] tested = testedPanels(method.beams());
        List<Estimate> estimates = Team.each(
                        tested.length,
                        i -> estimates(
                                trace(media, method.beamsOf(tested[i], panels.apply(tested[i]))), method.wavelength()))
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Estimate::eta))
                .toList();

        double total = weightOf(estimates.stream());
        double below = 0;
        for (Estimate estimate : estimates) {
            below += estimate.weight;
            if (below > total / 2) {
                return new LongOffsetTest(
                        estimate.eta,
                        weightOf(estimates.stream().filter(each -> each.eta > 0)) / total,
                        estimates.size());
            }
        }
        return new LongOffsetTest(0, 0, 0);
    }

    private static double weightOf(Stream<Estimate> estimates) {
        return estimates.mapToDouble(Estimate::weight).reduce(0, Double::sum);
    }

    /** Those nearest to gathers of full fold, which have both short and long offsets. */
    private static int[] testedPanels(BeamStacking stacking) {
        return Arrays.stream(stacking.line().spread(TESTED_PANELS))
                .map(gather -> Arrays.binarySearch(stacking.centres(), gather))
                .map(found -> found >= 0 ? found : Math.min(-found - 1, stacking.panelCount() - 1))
                .distinct()
                .toArray();
    }

    private static List<Traced> trace(List<Medium> media, List<WeightedBeam> weighted) {
        List<Beam> beams = weighted.stream().map(WeightedBeam::beam).toList();
        RayPairs rays = new RayPairs(media.get(0), beams, null);
        double[] faster = new RayPairs(media.get(1), beams, null).residuals;
        double[] anisotropic = new RayPairs(media.get(2), beams, null).residuals;
        return IntStream.range(0, beams.size())
                .mapToObj(i -> new Traced(
                        weighted.get(i),
                        rays.depths[i],
                        rays.residuals[i],
                        (faster[i] - rays.residuals[i]) / FASTER,
                        (anisotropic[i] - rays.residuals[i]) / TRIAL_ETA))
                .filter(beam -> beam.byVelocity > 0 && Double.isFinite(beam.byEta))
                .toList();
    }

    private static List<Estimate> estimates(List<Traced> beams, double wavelength) {
        List<Traced> near = beams.stream()
                .filter(beam -> beam.squaredSine() < SHORT_SQUARED_SINE
                        && Math.abs(beam.residual)
                                < STRAY_SHARE * beam.beam.beam().halfOffset())
                .toList();
        return beams.stream()
                .filter(beam -> beam.squaredSine() > LONG_SQUARED_SINE)
                .flatMap(far -> estimate(far, near, wavelength).stream())
                .toList();
    }

    /** Empty without short beams from about the same depth, if they are far off, or if the rays hardly leave the cap. */
    private static Optional<Estimate> estimate(Traced far, List<Traced> near, double wavelength) {
        double information = 0;
        double velocityError = 0;
        double errorPerEta = 0;
        for (Traced beam : near) {
            double weight = beam.beam.weight()
                    * Numbers.ramp(Math.abs(beam.depth - far.depth), PAIRING_WAVELENGTHS * wavelength, 0)
                    * beam.byVelocity
                    / Numbers.square(beam.beam.precision());
            information += weight * beam.byVelocity;
            velocityError += weight * beam.residual;
            errorPerEta += weight * beam.byEta;
        }
        double halfOffset = far.beam.beam().halfOffset();
        double lever = far.byEta - far.byVelocity * errorPerEta / information;
        if (!(lever > 0.1 * halfOffset) || Math.abs(velocityError / information) > LARGEST_CORRECTION) {
            return Optional.empty();
        }
        double variance = Numbers.square(far.beam.precision())
                + Numbers.square(far.byVelocity) / information
                + Numbers.square(PREDICTION_ERROR * halfOffset);
        // Levers near a turning ray are huge and not linear, so they earn no more weight.
        return Optional.of(new Estimate(
                (far.byVelocity * velocityError / information - far.residual) / lever,
                far.beam.weight() * Numbers.square(Math.min(lever, halfOffset)) / variance));
    }
}
