package beamvel.examples.demos;

import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.beam.BeamPanel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The beams of one bed and one offset slope along the line, as rays predict them and as the beam stack measures them.
 *
 * @param traced in the order of their midpoints
 */
record OffsetCurves(BeamCoordinates coordinates, List<Beam> traced, List<Beam> measured) {
    /** A beam of the panels belongs to the bed if its τ is this near the bed's, in seconds. */
    private static final double GATE = 0.1;

    /** Reads each panel between the two neighbouring strong beams of the bed whose slopes enclose the one sought. */
    static OffsetCurves of(BeamCoordinates coordinates, List<Beam> traced, List<BeamPanel> panels) {
        double slope = traced.get(0).offsetSlope();
        List<Beam> measured = new ArrayList<>();
        for (BeamPanel panel : panels) {
            double tau = at(traced, panel.midpoint(), Beam::tau);
            List<Beam> beams = panel.beams().stream()
                    .filter(beam -> beam.strength() > 0.5 && Math.abs(beam.tau() - tau) < GATE)
                    .sorted(Comparator.comparingDouble(Beam::halfOffset))
                    .toList();
            IntStream.range(1, beams.size())
                    .filter(i -> beams.get(i - 1).offsetSlope() <= slope
                            && beams.get(i).offsetSlope() > slope)
                    .findFirst()
                    .ifPresent(i -> measured.add(between(beams.get(i - 1), beams.get(i), slope)));
        }
        return new OffsetCurves(coordinates, traced, measured);
    }

    private static Beam between(Beam near, Beam far, double slope) {
        double share = (slope - near.offsetSlope()) / (far.offsetSlope() - near.offsetSlope());
        ToDoubleFunction<ToDoubleFunction<Beam>> mixed =
                field -> (1 - share) * field.applyAsDouble(near) + share * field.applyAsDouble(far);
        return new Beam(
                mixed.applyAsDouble(Beam::midpoint),
                mixed.applyAsDouble(Beam::halfOffset),
                mixed.applyAsDouble(Beam::time),
                mixed.applyAsDouble(Beam::midpointSlope),
                slope,
                1,
                1,
                1,
                1);
    }

    private static double at(List<Beam> beams, double midpoint, ToDoubleFunction<Beam> field) {
        return Numbers.interpolate(values(beams, Beam::midpoint), values(beams, field), midpoint);
    }

    static double[] values(List<Beam> beams, ToDoubleFunction<Beam> field) {
        return beams.stream().mapToDouble(field).toArray();
    }

    double xi(Beam beam) {
        return coordinates.transformedOffset(beam.halfOffset(), beam.tau(), beam.offsetSlope());
    }

    /** The RMS of measured less traced. */
    double misfit(ToDoubleFunction<Beam> field) {
        return rms(beam -> field.applyAsDouble(beam) - at(traced, beam.midpoint(), field));
    }

    /** The RMS of the traced ξ at the measured midpoints. It would be nearly zero without the anomaly. */
    double signal() {
        return rms(beam -> at(traced, beam.midpoint(), this::xi));
    }

    /** The measured ξ as a multiple of the traced, by least squares. */
    double gain() {
        double[] expected = values(measured, beam -> at(traced, beam.midpoint(), this::xi));
        return Numbers.dot(values(measured, this::xi), expected) / Numbers.dot(expected, expected);
    }

    private double rms(ToDoubleFunction<Beam> value) {
        return Numbers.norm(values(measured, value)) / Math.sqrt(measured.size());
    }
}
