package beamvel.core.model;

import beamvel.core.Axis;
import beamvel.core.Numbers;

/**
 * Where the rays begin and end: the depths of the sources and the receivers below the top of the model, in metres.
 *
 * @param along the positions at which they are given; the end values hold outside
 * @param slowness of the rock or water at the stations, in s/m. It matters only where their depth changes.
 */
public record Surface(Ground ground, Axis along, double[] sourceDepths, double[] receiverDepths, double slowness) {
    public static final Surface FLAT = new Surface(Ground.level(0), new Axis(1, 0, 1), new double[1], new double[1], 0);

    /** Stations at one depth each, as at sea. */
    public static Surface level(double sourceDepth, double receiverDepth) {
        return new Surface(FLAT.ground, FLAT.along, new double[] {sourceDepth}, new double[] {receiverDepth}, 0);
    }

    /** The depth of a beam's end. A midpoint gather mixes both directions of shooting, so it is the mean of the two. */
    public double depthAt(double position) {
        double index = along.indexOf(position);
        return (Numbers.interpolate(sourceDepths, index) + Numbers.interpolate(receiverDepths, index)) / 2;
    }

    /**
     * The horizontal slowness p of a ray that leaves with the slowness q along stations of slope s = dz/dx. It solves
     * q = p + s √(w − p²), where w is the squared slowness.
     */
    public double horizontalSlowness(double position, double alongStations) {
        if (along.count() == 1) {
            return alongStations;
        }
        double slope = (depthAt(position + along.step()) - depthAt(position - along.step())) / (2 * along.step());
        double stretch = 1 + slope * slope;
        double normal = Math.sqrt(Math.max(0, slowness * slowness * stretch - alongStations * alongStations));
        return (alongStations - slope * normal) / stretch;
    }

    public Surface under(Ground other) {
        return new Surface(other, along, sourceDepths, receiverDepths, slowness);
    }
}
