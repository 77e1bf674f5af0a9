package beamvel.core.refraction;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Station;

/**
 * The slow layer at the top of a land line.
 *
 * @param bedrock the velocity under it
 * @param delays its delay time for a refraction at a station on the ground, in one row along the line
 */
public record Weathering(double velocity, double bedrock, Grid delays) {
    public static Weathering none(double bedrock) {
        return new Weathering(bedrock / 2, bedrock, Grid.zeros(new Axis(1, 0, 1), new Axis(1, 0, 1)));
    }

    /** The delay time of a refraction for each metre of it: √(1 / v₁² − 1 / v₂²). */
    public double delayPerMetre() {
        return Math.sqrt(1 / (velocity * velocity) - 1 / (bedrock * bedrock));
    }

    public double thicknessAt(double position) {
        return Math.max(0, delays.sample(position, 0)) / delayPerMetre();
    }

    /**
     * The depth below the ground at which a station would stand in bedrock with the same moveout. A layer adds its thickness
     * times its velocity to the moveout, so the weathering under a station counts as a thinner layer of bedrock.
     */
    public double equivalentDepth(Station station) {
        return station.depth() + below(station) * (1 - velocity / bedrock);
    }

    /** How much later a steep ray is at a station than at its {@link #equivalentDepth}. A negative delay time is no layer, and counts whole. */
    public double verticalDelay(Station station) {
        return below(station) * (1 / velocity - velocity / (bedrock * bedrock))
                + (station.depth() == 0 ? Math.min(0, delays.sample(station.position(), 0)) : 0);
    }

    private double below(Station station) {
        return Math.max(0, thicknessAt(station.position()) - station.depth());
    }
}
