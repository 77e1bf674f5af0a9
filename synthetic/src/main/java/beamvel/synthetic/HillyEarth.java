package beamvel.synthetic;

import beamvel.core.Numbers;
import beamvel.core.Station;

/**
 * Hills and weathering over rock whose velocity rises uniformly, so that its traveltimes are known exactly. Depths count
 * from the elevation {@link #top}.
 *
 * @param size the longest offset for which it is meant. All its lengths follow from this.
 * @param velocity of the rock at depth 0
 * @param relief from the valleys to the hills, as a share of the size
 * @param weathering its mean thickness, as a share of the size
 * @param phase moves the hills and the folds along the line, in radians
 */
public record HillyEarth(double size, double velocity, double relief, double weathering, double phase) {
    static final int REFLECTORS = 9;

    /** The rise of velocity over one size, down and along, as shares of that at depth 0. */
    private static final double DOWN = 0.55;

    private static final double ALONG = 0.02;

    public double top() {
        return size / 4;
    }

    public double groundDepth(double x) {
        return relief
                * size
                * (0.5 + 0.35 * Math.sin(3.4 * x / size + phase) + 0.15 * Math.sin(8.3 * x / size + 2 * phase));
    }

    public double weatheringThickness(double x) {
        return weathering
                * size
                * (1 + 0.3 * Math.sin(5.1 * x / size - phase) + 0.15 * Math.sin(12 * x / size + phase));
    }

    public double weatheringVelocity() {
        return 0.42 * velocity;
    }

    public double rock(double x, double z) {
        return velocity * (1 + (DOWN * z + ALONG * x) / size);
    }

    /** With the weathering, which also fills the air. */
    public double velocityAt(double x, double z) {
        return z < groundDepth(x) + weatheringThickness(x) ? weatheringVelocity() : rock(x, z);
    }

    double reflectorDepth(int reflector, double x) {
        return size
                * (0.27
                        + 0.115 * reflector
                        + 0.012 * Math.sin(5.0 * reflector)
                        + 0.035 * Math.sin(2 * x / size + 3 * phase));
    }

    /** Along a circular ray in the rock: t = arcosh(1 + g² r² / 2 v₁ v₂) / g, where g is the gradient. */
    double time(double x, double z, double toX, double toZ) {
        double gradient = velocity / size * Math.hypot(DOWN, ALONG);
        double excess = gradient
                * gradient
                * (Numbers.square(toX - x) + Numbers.square(toZ - z))
                / (2 * rock(x, z) * rock(toX, toZ));
        return Math.log1p(excess + Math.sqrt(excess * (excess + 2))) / gradient;
    }

    /** From a station to a point in the rock. The weathering is thin, so it adds a delay that depends on the ray's angle. */
    double timeFrom(Station station, double toX, double toZ) {
        double x = station.position();
        double thickness = Math.max(0, weatheringThickness(x) - station.depth());
        double z = groundDepth(x) + station.depth() + thickness;
        double time = time(x, z, toX, toZ);
        double slowness = (time(x + 1e-4 * size, z, toX, toZ) - time) / (1e-4 * size);
        return time
                + thickness * Math.sqrt(Math.max(0, 1 / Numbers.square(weatheringVelocity()) - slowness * slowness));
    }
}
