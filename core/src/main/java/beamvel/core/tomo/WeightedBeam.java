package beamvel.core.tomo;

import beamvel.core.beam.Beam;

/**
 * A beam with its part in the objective.
 *
 * @param weight how many sure beams it counts for
 * @param precision the expected error of its half offset, in metres
 */
public record WeightedBeam(Beam beam, double weight, double precision) {
    /** A clean beam's offset is known to about this share of its lobe's width. */
    private static final double PRECISION_PER_WIDTH = 0.04;

    /** A beam that a user picked, of which only the place and slopes are known. */
    public static WeightedBeam picked(
            double midpoint,
            double halfOffset,
            double time,
            double midpointSlope,
            double offsetSlope,
            double weight,
            double precision) {
        return new WeightedBeam(
                new Beam(
                        midpoint,
                        halfOffset,
                        time,
                        midpointSlope,
                        offsetSlope,
                        precision / PRECISION_PER_WIDTH,
                        1,
                        1,
                        1),
                weight,
                precision);
    }
}
