package beamvel.core.tomo;

import static beamvel.core.tuning.BeamTuning.BEAM_SHARE;
import static beamvel.core.tuning.BeamTuning.PROBED_GATHERS;
import static beamvel.core.tuning.BeamTuning.PROFILED_GATHERS;
import static beamvel.core.tuning.LandTuning.LAND_BEAM_SHARE;
import static beamvel.core.tuning.PriorTuning.COLUMN_SPACING;
import static beamvel.core.tuning.PriorTuning.DIRECT_COHERENCE;
import static beamvel.core.tuning.PriorTuning.LAYER_THICKNESS;
import static beamvel.core.tuning.PriorTuning.MOST_LAYERS;

import beamvel.core.Axis;
import beamvel.core.GatherSource;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.beam.BeamDesign;
import beamvel.core.beam.BeamStacking;
import beamvel.core.model.Surface;
import beamvel.core.model.Trend;
import beamvel.core.model.VelocityProfile;
import beamvel.core.ray.Medium;
import beamvel.core.signal.AnalyticGather;
import beamvel.core.signal.Conditioning;
import beamvel.core.signal.DirectArrival;
import beamvel.core.signal.TraceEditing;
import beamvel.core.signal.TraceStep;
import beamvel.core.work.Team;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Derives every choice of the tomography from the geometry and from a look at a few gathers. */
public final class TomographyPlanner {
    /** Ordinary sediments, for data that show nothing at all. */
    private static final Trend SEDIMENTS = new Trend(1800, 0.5, 0);

    private TomographyPlanner() {}

    /**
     * Plans the default inversion.
     *
     * @param preparation what the traces need before the usual conditioning
     * @param layered confine velocity to a function of depth
     * @param slowest the lowest RMS velocity searched, in m/s
     */
    public static BeamTomography plan(
            Line line,
            GatherSource raw,
            List<TraceStep> preparation,
            boolean layered,
            double slowest,
            Measure measure) {
        GatherSource source = index -> TraceStep.applyAll(preparation, raw.read(index));
        int[] profiled = line.spread(PROFILED_GATHERS);
        Conditioning conditioning =
                Conditioning.derive(Team.each(profiled.length, i -> source.read(profiled[i])), 0.8 * slowest);
        double guess = conditioning.direct().present()
                ? Math.max(slowest, conditioning.direct().velocity())
                : SEDIMENTS.surface();
        BeamTomography plain = plan(
                line,
                raw,
                conditioning.after(preparation),
                Surface.FLAT,
                SEDIMENTS,
                guess,
                BEAM_SHARE,
                layered,
                slowest,
                measure);
        return plain.with(
                plain.beams(), plain.surface(), directVelocities(line, source, conditioning, slowest, plain.layered()));
    }

    /**
     * Plans the inversion of a land line, whose conditioning is known.
     *
     * @param expected the trend below the stations, where the reflections show none
     */
    public static BeamTomography plan(
            Line line,
            GatherSource source,
            Conditioning conditioning,
            Surface surface,
            Trend expected,
            boolean layered,
            double slowest,
            Measure measure) {
        return plan(
                line,
                source,
                conditioning,
                surface,
                expected,
                expected.surface(),
                LAND_BEAM_SHARE,
                layered,
                slowest,
                measure);
    }

    private static BeamTomography plan(
            Line line,
            GatherSource source,
            Conditioning conditioning,
            Surface surface,
            Trend expected,
            double topVelocity,
            double beamShare,
            boolean layered,
            double slowest,
            Measure measure) {
        BeamGroup probed = probe(line, source, conditioning, topVelocity, slowest);
        Trend rough = VelocitySpectrum.of(probed, line.time().last()).bestTrend(slowest, expected);
        VelocityProfile profile = rough.profile(line.time().last());
        double velocity = profile.rmsAt(line.time().last() / 5);
        double wavelength = velocity / conditioning.frequency();
        BeamDesign design =
                BeamDesign.derive(line, conditioning, velocity, slowest, beamShare, weakSemblance(probed, profile));

        double depth = 1.15 * profile.depthAt(line.time().last()) + Numbers.maxAbs(surface.receiverDepths());
        double thickness = Math.max(LAYER_THICKNESS * wavelength, depth / MOST_LAYERS);
        Axis down = Medium.layers(Math.max(8, (int) Math.ceil(depth / thickness)), thickness);
        // Lateral change can be told from layering only on a line at least about as long as its rays are wide.
        boolean flat = layered || !line.positioned() || line.length() < Math.max(line.farHalfOffset(), 4 * wavelength);
        double margin = BeamTomography.rayReach(line, down);
        double first = line.positions()[0] - margin;
        double span = line.length() + 2 * margin;
        double step = Math.max(COLUMN_SPACING * wavelength, 2 * line.spacing());
        Axis along = flat ? new Axis(4, first - span, span) : Axis.covering(first - step, first + span + step, step);
        return new BeamTomography(
                BeamStacking.along(line, design),
                along,
                down,
                wavelength,
                flat,
                rough,
                surface,
                List.of(),
                measure,
                PriorInformation.NONE,
                Optimisation.DEFAULT,
                Phase.schedule(PriorInformation.NONE, Optimisation.DEFAULT),
                new BeamChoice.AllBeams(),
                !flat && ShortSpread.isNeeded(line) ? List.of(new ShortSpread()) : List.of());
    }

    /** The direct arrival's velocity: that of the whole line if it is layered, and otherwise about twice in each cable length. */
    private static List<SurfaceVelocity> directVelocities(
            Line line, GatherSource source, Conditioning conditioning, double slowest, boolean layered) {
        DirectArrival usual = conditioning.direct();
        Predicate<DirectArrival> clear = direct -> direct.coherence() > DIRECT_COHERENCE && direct.velocity() > slowest;
        if (!clear.test(usual)) {
            return List.of();
        }
        if (layered) {
            return List.of(new SurfaceVelocity(line.positions()[0], usual.velocity()));
        }
        int[] gathers = line.spread((int) Math.ceil(line.length() / line.farHalfOffset()));
        List<DirectArrival> local = Team.each(
                gathers.length,
                i -> usual.in(new TraceEditing().apply(source.read(gathers[i])), conditioning.frequency()));
        return IntStream.range(0, gathers.length)
                .filter(i -> clear.test(local.get(i)))
                .mapToObj(i -> new SurfaceVelocity(
                        line.positions()[gathers[i]], local.get(i).velocity()))
                .toList();
    }

    /** Stacks a few long beams, to learn the wavelength, the noise and the depth of the record. */
    private static BeamGroup probe(
            Line line, GatherSource source, Conditioning conditioning, double guess, double slowest) {
        BeamDesign design = BeamDesign.derive(line, conditioning, guess, slowest, 2 * BEAM_SHARE, 1);
        BeamWeights weights = new BeamWeights(design.frequency(), Measure.SEMBLANCE);
        int[] centres = line.spread(PROBED_GATHERS);
        BeamStacking stacking = new BeamStacking(line, design, centres);
        List<WeightedBeam> beams = Team.each(centres.length, i -> {
                    int[] needed = stacking.gathersOf(i);
                    List<AnalyticGather> gathers =
                            Team.each(needed.length, j -> stacking.condition(source.read(needed[j])));
                    return weights.weigh(stacking.stack(i, gathers).beams());
                })
                .stream()
                .flatMap(List::stream)
                .toList();
        return new BeamGroup(beams);
    }

    /** The lower quartile of the semblance of strong beams near the trend. Without any, the data are taken as very noisy. */
    private static double weakSemblance(BeamGroup probed, VelocityProfile trend) {
        double[] semblances = probed.beams.stream()
                .filter(beam -> beam.strength() > 0.5
                        && Math.abs(beam.rmsVelocity() / trend.rmsAt(beam.zeroOffsetTime()) - 1) < 0.1)
                .mapToDouble(Beam::semblance)
                .toArray();
        return semblances.length == 0 ? 0.05 : Numbers.quantile(semblances, 0.25);
    }
}
