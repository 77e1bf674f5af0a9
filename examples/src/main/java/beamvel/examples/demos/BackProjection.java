package beamvel.examples.demos;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.ray.Medium;
import beamvel.core.ray.OffsetOperator;
import beamvel.core.ray.RayFan;
import beamvel.core.ray.RayPairs;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * Gᵀ of one beam at the midpoint 0, in the operator paper's terms: the change of ξ at fixed τ, for a change of slowness
 * in a square metre.
 *
 * @param response ∂ξ/∂s per area, in 1/s
 * @param source with {@code receiver}, the ray's position in the middle of each layer; NaN under the reflector
 * @param dip of the reflector, in degrees
 */
record BackProjection(Grid response, double[] source, double[] receiver, double dip) {
    static final double VELOCITY = 2000;
    static final double TAU = 0.55;
    /** The response of a ray is singular. The paper smooths it with its splines, and this with a Gaussian. */
    static final double SMOOTHING = 10;

    private static final Axis ALONG = new Axis(241, -600, 5);
    private static final Axis DOWN = Medium.layers(130, 5);
    /** Where velocity changes along the line, each trace of the rays only brings them nearer to meeting. */
    private static final int CLOSING_ROUNDS = 8;

    /** The slopes are dt/dy and dt/dh. */
    static BackProjection of(DoubleBinaryOperator velocity, double midpointSlope, double offsetSlope) {
        Grid velocities = Grid.of(ALONG, DOWN, velocity);
        Medium medium = Medium.of(velocities.map(StrictMath::log));
        Beam beam = new Beam(0, 0, TAU, midpointSlope, offsetSlope, 1, 1, 1, 1);
        for (int round = 0; round < CLOSING_ROUNDS; round++) {
            double h = beam.halfOffset() + new RayPairs(medium, List.of(beam), null).residuals[0];
            beam = new Beam(0, h, TAU + offsetSlope * h, midpointSlope, offsetSlope, 1, 1, 1, 1);
        }
        OffsetOperator.Builder builder = new OffsetOperator.Builder(medium, 1);
        RayPairs rays = new RayPairs(medium, List.of(beam), builder);
        double xiPerOffset = new BeamCoordinates(VELOCITY, midpointSlope).transformedOffset(1, 0, offsetSlope);
        // δ ln v = −v δs
        double[] bySlowness = Numbers.times(velocities.values(), builder.build().transpose(new double[] {
            -xiPerOffset / (ALONG.step() * DOWN.step())
        }));
        return new BackProjection(
                velocities.with(bySlowness).smoothed(SMOOTHING, 0),
                path(medium, beam, -1, rays.depths[0]),
                path(medium, beam, 1, rays.depths[0]),
                Math.toDegrees(StrictMath.atan(rays.slopes[0])));
    }

    /** The sum of the responses of a flat bed in the uniform medium. It keeps the rays of the last slope. */
    static BackProjection summed(Axis offsetSlopes) {
        return IntStream.range(0, offsetSlopes.count())
                .mapToObj(i -> of((x, z) -> VELOCITY, 0, offsetSlopes.at(i)))
                .reduce((sum, next) -> new BackProjection(
                        sum.response.with(Numbers.plus(sum.response.values(), 1, next.response.values())),
                        next.source,
                        next.receiver,
                        next.dip))
                .orElseThrow();
    }

    private static double[] path(Medium medium, Beam beam, int side, double depth) {
        RayFan fan = new RayFan(medium, 1);
        fan.launch(0, side * beam.halfOffset(), -(beam.midpointSlope() + side * beam.offsetSlope()) / 2);
        double[] path = new double[DOWN.count()];
        for (int row = 0; row < path.length; row++) {
            double top = fan.position(0);
            fan.cross(0, row);
            path[row] = row * DOWN.step() < depth ? (top + fan.position(0)) / 2 : Double.NaN;
        }
        return path;
    }

    double[] crossSection(double depth) {
        return Numbers.tabulate(ALONG.count(), i -> response.get(i, DOWN.nearest(depth)));
    }

    /** The distance between the rays. */
    double separation(double depth) {
        return receiver[DOWN.nearest(depth)] - source[DOWN.nearest(depth)];
    }

    /** The response beside a ray: between the two rays for a positive distance, and outside them for a negative one. */
    double beside(double[] ray, double depth, double distance) {
        int row = DOWN.nearest(depth);
        double inward = Math.signum(source[row] + receiver[row] - 2 * ray[row]);
        return response.sample(ray[row] + inward * distance, DOWN.at(row));
    }

    /** The share of the squared response that lies within three smoothing lengths of a ray. */
    double shareNearRays() {
        double near = 0;
        for (int i = 0; i < ALONG.count(); i++) {
            for (int k = 0; k < DOWN.count(); k++) {
                if (Math.min(Math.abs(ALONG.at(i) - source[k]), Math.abs(ALONG.at(i) - receiver[k])) < 3 * SMOOTHING) {
                    near += Numbers.square(response.get(i, k));
                }
            }
        }
        return near / Numbers.dot(response.values(), response.values());
    }

    /** The norm of a cross-section's odd part about the point between the rays, as a share of the whole. */
    double asymmetry(double depth) {
        int row = DOWN.nearest(depth);
        double[] section = crossSection(depth);
        double[] odd = Numbers.tabulate(
                section.length,
                i -> (section[i] - response.sample(source[row] + receiver[row] - ALONG.at(i), DOWN.at(row))) / 2);
        return Numbers.norm(odd) / Numbers.norm(section);
    }

    /** The change of ξ for a slowness of cos(2π k x) in a sheet one metre thick. The wavenumber k is in cycles per metre. */
    double atWavenumber(double wavenumber, double depth) {
        double[] wave = Numbers.tabulate(ALONG.count(), i -> StrictMath.cos(2 * Math.PI * wavenumber * ALONG.at(i)));
        return ALONG.step() * Numbers.dot(wave, crossSection(depth));
    }
}
