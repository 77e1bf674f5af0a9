package beamvel.app.prior;

import beamvel.core.Numbers;
import java.util.NavigableMap;

/**
 * Velocity against rising depth or time, as a file gives it.
 *
 * @param places metres or seconds
 */
record Knots(double[] places, double[] velocities) {
    static final double SLOWEST = 100;
    static final double FASTEST = 12_000;

    /** A place that is given twice is a step. */
    static void put(NavigableMap<Double, Double> function, double place, double velocity) {
        function.put(function.containsKey(place) ? Math.nextUp(place) : place, velocity);
    }

    static Knots of(NavigableMap<Double, Double> function) {
        return new Knots(
                function.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                function.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    double at(double place) {
        return Numbers.interpolate(places, velocities, place);
    }

    double last() {
        return places[places.length - 1];
    }
}
