package beamvel.seismic;

import beamvel.core.Numbers;

/** A place on the map. */
public record Point(double east, double north) {
    double distanceTo(Point other) {
        return Math.sqrt(Numbers.square(east - other.east) + Numbers.square(north - other.north));
    }

    Point halfwayTo(Point other) {
        return new Point((east + other.east) / 2, (north + other.north) / 2);
    }

    /** Headers hold zeros where a place is not known. */
    boolean isZero() {
        return east == 0 && north == 0;
    }
}
