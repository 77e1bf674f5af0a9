package beamvel.seismic;

import beamvel.core.Numbers;
import java.util.List;

/**
 * The straight line on the map along which positions are measured.
 *
 * @param east with {@code north}, the unit vector of rising position
 */
public record LineFrame(Point origin, double east, double north) {
    /** Position is the x coordinate. */
    public static final LineFrame EASTWARD = new LineFrame(new Point(0, 0), 1, 0);

    /** The principal axis of the points, pointing east rather than west. A line along x keeps x as its position. */
    static LineFrame through(List<Point> points) {
        double meanEast = points.stream().mapToDouble(Point::east).average().orElse(0);
        double meanNorth = points.stream().mapToDouble(Point::north).average().orElse(0);
        double stretch = 0;
        double shear = 0;
        for (Point point : points) {
            stretch += Numbers.square(point.east() - meanEast) - Numbers.square(point.north() - meanNorth);
            shear += 2 * (point.east() - meanEast) * (point.north() - meanNorth);
        }
        double angle = StrictMath.atan2(shear, stretch) / 2;
        return Math.abs(angle) < 1e-9
                ? new LineFrame(new Point(0, meanNorth), 1, 0)
                : new LineFrame(new Point(meanEast, meanNorth), StrictMath.cos(angle), StrictMath.sin(angle));
    }

    public double positionOf(Point point) {
        return (point.east() - origin.east()) * east + (point.north() - origin.north()) * north;
    }

    public Point pointAt(double position) {
        return new Point(origin.east() + position * east, origin.north() + position * north);
    }

    LineFrame reversed() {
        return new LineFrame(origin, -east, -north);
    }

    /** The same line, with position 0 moved to what was {@code position}. */
    LineFrame startingAt(double position) {
        return new LineFrame(pointAt(position), east, north);
    }
}
