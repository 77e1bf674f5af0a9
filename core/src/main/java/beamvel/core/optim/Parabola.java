package beamvel.core.optim;

/** The vertex of a parabola through what is known of a function of one variable. */
public final class Parabola {
    private Parabola() {}

    /** How many steps the top of an evenly sampled function lies beyond its largest sample; 0 at either end. */
    public static double peakShift(double[] values, int largest) {
        if (largest == 0 || largest == values.length - 1) {
            return 0;
        }
        double bend = values[largest - 1] - 2 * values[largest] + values[largest + 1];
        return bend < 0 ? (values[largest - 1] - values[largest + 1]) / (2 * bend) : 0;
    }

    /**
     * Where the parabola is lowest that has {@code value} and {@code slope} at 0, and {@code found} at {@code step}.
     * The largest double if it has no minimum.
     */
    static double minimum(double value, double slope, double step, double found) {
        double curvature = (found - value - slope * step) / (step * step);
        return curvature > 0 ? -slope / (2 * curvature) : Double.MAX_VALUE;
    }
}
