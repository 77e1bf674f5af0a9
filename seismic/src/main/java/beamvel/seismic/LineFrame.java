package beamvel.seismic;

import beamvel.core.Numbers;
import java.util.Optional;

/**
 * The straight line on the map along which positions are measured. Points are in metres.
 *
 * @param east with {@code north}, the unit vector of rising position
 * @param scale how the input counts its coordinates; empty if it has none
 * @param bends rising positions at which the midpoints' own course is known
 * @param departures how far that course lies to the left of the straight line, at each bend
 */
public record LineFrame(
        Point origin, double east, double north, Optional<MapScale> scale, double[] bends, double[] departures) {
    /** Position is the x coordinate. */
    public static final LineFrame EASTWARD = straight(new Point(0, 0), 1, 0, Optional.of(MapScale.METRES));

    static final LineFrame UNMAPPED = straight(new Point(0, 0), 1, 0, Optional.empty());

    private static LineFrame straight(Point origin, double east, double north, Optional<MapScale> scale) {
        return new LineFrame(origin, east, north, scale, new double[] {0}, new double[] {0});
    }

    /**
     * The principal axis of the midpoints, pointing east rather than west. A line along x keeps x as its position.
     * Where the midpoints cover less than the spread does, the spread shows the direction too.
     */
    static LineFrame through(Coordinates coordinates, int[] traces) {
        double meanEast = 0;
        double meanNorth = 0;
        for (int i = 0; i < traces.length; i++) {
            Point midpoint = coordinates.midpoint(traces[i]);
            meanEast += (midpoint.east() - meanEast) / (i + 1);
            meanNorth += (midpoint.north() - meanNorth) / (i + 1);
        }
        Point mean = new Point(meanEast, meanNorth);
        Moments midpoints = new Moments();
        Moments spread = new Moments();
        for (int trace : traces) {
            Point midpoint = coordinates.midpoint(trace);
            midpoints.add(mean, midpoint);
            spread.add(midpoint, coordinates.source(trace));
        }
        double weight = midpoints.size > spread.size ? 0 : 1;
        double angle =
                StrictMath.atan2(midpoints.shear + weight * spread.shear, midpoints.stretch + weight * spread.stretch)
                        / 2;
        Optional<MapScale> scale = Optional.of(coordinates.scale());
        return Math.abs(angle) < 1e-4
                ? straight(new Point(0, meanNorth), 1, 0, scale)
                : straight(mean, StrictMath.cos(angle), StrictMath.sin(angle), scale);
    }

    /** Second moments of some vectors. */
    private static final class Moments {
        double size;
        double stretch;
        double shear;

        void add(Point from, Point to) {
            double x = to.east() - from.east();
            double y = to.north() - from.north();
            size += x * x + y * y;
            stretch += x * x - y * y;
            shear += 2 * x * y;
        }
    }

    public double positionOf(Point point) {
        return (point.east() - origin.east()) * east + (point.north() - origin.north()) * north;
    }

    /** The distance to the left of the straight line. */
    double departureOf(Point point) {
        return (point.north() - origin.north()) * east - (point.east() - origin.east()) * north;
    }

    /** The place of a position on the midpoints' course. */
    public Point pointAt(double position) {
        double left = Numbers.interpolate(bends, departures, position);
        return new Point(
                origin.east() + position * east - left * north, origin.north() + position * north + left * east);
    }

    LineFrame reversed() {
        return straight(origin, -east, -north, scale);
    }

    /** The same straight line, with position 0 moved to what was {@code position}. */
    LineFrame startingAt(double position) {
        return straight(pointAt(position), east, north, scale);
    }

    LineFrame following(double[] positions, double[] toTheLeft) {
        return new LineFrame(origin, east, north, scale, positions, toTheLeft);
    }
}
