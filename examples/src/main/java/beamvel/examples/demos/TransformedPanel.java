package beamvel.examples.demos;

import beamvel.app.report.Figure;
import beamvel.app.report.Raster;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.beam.Beam;
import beamvel.core.beam.BeamSlices;
import beamvel.core.ray.Medium;
import beamvel.core.ray.RayPairs;
import java.util.Arrays;
import java.util.List;

/** The beam stack of a layered earth at one offset slope, in Biondi's τ and ξ. */
record TransformedPanel(BeamCoordinates coordinates, double offsetSlope, Axis xi, Axis tau) {

    /** The slice, without curves. */
    Figure figure(BeamSlices slices) {
        Grid slice = slices.at(offsetSlope);
        return Figure.panel(Text.format("p_h = %.2f s/km", 1e3 * offsetSlope), "Transformed offset (m)", "τ (s)")
                .over(Raster.energy(Grid.of(xi, tau, (x, t) -> sample(slice, x, t)), ""));
    }

    /** ξ at each τ, as rays in the medium give it. */
    double[] curve(Medium medium, double midpoint) {
        List<Beam> beams = Arrays.stream(taus())
                .mapToObj(time -> new Beam(midpoint, 0, time, 0, offsetSlope, 1, 1, 1, 1))
                .toList();
        double[] halfOffsets = new RayPairs(medium, beams, null).residuals;
        return Numbers.tabulate(
                tau.count(), i -> coordinates.transformedOffset(halfOffsets[i], tau.at(i), offsetSlope));
    }

    double[] taus() {
        return Figure.values(tau);
    }

    /** Interpolates between offsets at constant τ, which is the way that lobes lie. */
    private double sample(Grid slice, double x, double t) {
        double atZero = coordinates.transformedOffset(0, t, offsetSlope);
        double halfOffset = (x - atZero) / (coordinates.transformedOffset(1, t, offsetSlope) - atZero);
        Axis offsets = slice.along();
        double place = offsets.indexOf(2 * halfOffset);
        if (place < 0 || place >= offsets.count() - 1) {
            return Double.NaN;
        }
        int left = (int) place;
        return Numbers.interpolate(
                Numbers.tabulate(
                        2, i -> slice.sample(offsets.at(left + i), t + offsetSlope * offsets.at(left + i) / 2)),
                place - left);
    }
}
