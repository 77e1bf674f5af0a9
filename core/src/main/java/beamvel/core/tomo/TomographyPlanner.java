package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.GatherSource;
import beamvel.core.Knob;
import beamvel.core.Line;
import beamvel.core.beam.BeamDesign;
import beamvel.core.beam.BeamStacking;
import beamvel.core.model.Trend;
import beamvel.core.model.VelocityProfile;
import beamvel.core.ray.Medium;
import beamvel.core.signal.Conditioning;
import beamvel.core.work.PlainLoop;
import java.util.Arrays;
import java.util.List;

/** Derives every choice of the tomography from the geometry and from a look at a few gathers. */
public final class TomographyPlanner {
    private static final int PROFILED_GATHERS = 5;
    private static final int PROBED_GATHERS = 3;

    /** Ordinary sediments, for data that show nothing at all. */
    private static final Trend SEDIMENTS = new Trend(1800, 0.5, 0);

    private static final int MOST_LAYERS = 400;

    private TomographyPlanner() {}

    public static BeamTomography plan(Line line, GatherSource source, TomographyOptions options) {
        Conditioning conditioning = Conditioning.derive(Arrays.stream(line.spread(PROFILED_GATHERS))
                .mapToObj(source::read)
                .toList());
        Trend rough = probe(line, source, conditioning, options.slowest());
        Trend start =
                options.startVelocity().isEmpty() && options.startGradient().isEmpty()
                        ? null
                        : new Trend(
                                options.startVelocity().orElse(rough.surface()),
                                options.startGradient().orElse(rough.gradient()),
                                0);
        VelocityProfile profile = rough.profile(line.time().last());
        double velocity = profile.rmsAt(line.time().last() / 5);
        double wavelength = velocity / conditioning.frequency();
        BeamDesign design = BeamDesign.derive(line, conditioning, velocity, options.slowest(), Knob.of("share", 0.25));

        double depth = 1.15 * profile.depthAt(line.time().last());
        double thickness = Math.max(wavelength / Knob.of("dz", 4), depth / MOST_LAYERS);
        Axis down = Medium.layers(Math.max(8, (int) Math.ceil(depth / thickness)), thickness);
        // Lateral change can be told from layering only on a line at least about as long as its rays are wide.
        boolean layered = options.layered()
                || !line.positioned()
                || line.length() < Math.max(line.farHalfOffset(), 4 * wavelength);
        double margin = TomographySolver.rayReach(line, down);
        double first = line.positions()[0] - margin;
        double span = line.length() + 2 * margin;
        double step = Math.max(Knob.of("dx", 0.6) * wavelength, 2 * line.spacing());
        Axis along = layered ? new Axis(4, first - span, span) : Axis.covering(first - step, first + span + step, step);
        return new BeamTomography(
                BeamStacking.along(line, design), along, down, wavelength, layered, rough, start, options.holdTrend());
    }

    /** Stacks a few long beams, to learn the wavelength and the depth of the record. */
    private static Trend probe(Line line, GatherSource source, Conditioning conditioning, double slowest) {
        double guess = conditioning.direct().present()
                ? Math.max(slowest, conditioning.direct().velocity())
                : SEDIMENTS.surface();
        BeamDesign design = BeamDesign.derive(line, conditioning, guess, slowest, 0.5);
        List<WeightedBeam> beams =
                PlainLoop.stack(new BeamStacking(line, design, line.spread(PROBED_GATHERS)), source).stream()
                        .flatMap(panel ->
                                BeamWeights.weigh(panel.beams(), design.frequency(), Double.MAX_VALUE).stream())
                        .toList();
        return VelocitySpectrum.of(new BeamBlock(beams), line.time().last()).bestTrend(slowest, SEDIMENTS);
    }
}
