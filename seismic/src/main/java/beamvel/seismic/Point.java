package beamvel.seismic;

import beamvel.core.Numbers;

/** A place on the map. */
public record Point(double east, double north) {
    double distanceTo(Point other) {
        return Math.sqrt(Numbers.square(east - other.east) + Numbers.square(north - other.north));
    }
}
