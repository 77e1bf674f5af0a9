package beamvel.examples.demos;

import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import java.util.function.DoubleBinaryOperator;

/**
 * Exact beams from a plane bed, by rays traced up from it. This shares nothing with the inversion's rays.
 *
 * @param velocity smooth, and without the bed's own contrast
 * @param depthAtZero the bed is z = {@code depthAtZero} + {@code slope} x
 */
record BedRays(DoubleBinaryOperator velocity, double depthAtZero, double slope) {
    private static final int STEPS = 150;
    private static final double WIDEST_ANGLE = 0.7;
    private static final int BISECTIONS = 22;

    /** Where a ray emerges; {@code slowness} is dt/dx. */
    private record Arrival(double position, double time, double slowness) {}

    double depthAt(double x) {
        return depthAtZero + slope * x;
    }

    /** The beam that reflects at the position {@code x} and arrives with the slope dt/dh. */
    Beam beam(double x, double offsetSlope) {
        double low = 0;
        double high = WIDEST_ANGLE;
        for (int i = 0; i < BISECTIONS; i++) {
            double angle = (low + high) / 2;
            if (reflection(x, angle).offsetSlope() < offsetSlope) {
                low = angle;
            } else {
                high = angle;
            }
        }
        return reflection(x, (low + high) / 2);
    }

    private Beam reflection(double x, double angle) {
        double normal = StrictMath.atan(slope);
        Arrival source = rise(x, normal - angle);
        Arrival receiver = rise(x, normal + angle);
        return new Beam(
                (source.position + receiver.position) / 2,
                (receiver.position - source.position) / 2,
                source.time + receiver.time,
                receiver.slowness + source.slowness,
                receiver.slowness - source.slowness,
                1,
                1,
                1,
                1);
    }

    /** The midpoint rule, in equal steps of depth. */
    private Arrival rise(double x, double angle) {
        double depth = depthAt(x);
        double step = depth / STEPS;
        double[] ray = {x, 0, StrictMath.sin(angle) / velocity.applyAsDouble(x, depth)};
        for (int i = 0; i < STEPS; i++) {
            double[] middle = Numbers.plus(ray, step / 2, rates(ray, depth - i * step));
            ray = Numbers.plus(ray, step, rates(middle, depth - (i + 0.5) * step));
        }
        return new Arrival(ray[0], ray[1], ray[2]);
    }

    /** The change of position, time and horizontal slowness in a metre of rise. */
    private double[] rates(double[] ray, double z) {
        double left = 1 / velocity.applyAsDouble(ray[0] - 0.5, z);
        double right = 1 / velocity.applyAsDouble(ray[0] + 0.5, z);
        double slowness = (left + right) / 2;
        double vertical = Math.sqrt(slowness * slowness - ray[2] * ray[2]);
        return new double[] {ray[2] / vertical, slowness * slowness / vertical, slowness * (right - left) / vertical};
    }
}
