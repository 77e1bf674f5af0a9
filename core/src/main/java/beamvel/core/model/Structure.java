package beamvel.core.model;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import java.util.Arrays;

/**
 * The beds as the beams image them.
 *
 * @param slopes dz/dx of the beds, on any grid
 * @param reflectors for the top of each layer in the middle column, its share of one reflector
 * @param contrast the usual step of log velocity at a reflector
 */
public record Structure(Grid slopes, double[] reflectors, double contrast) {
    /** A reflector with less than about this share of the strongest one's weight may be a multiple. */
    private static final double FAINT = 0.1;

    /** The image of a reflector is spread over this many layers on each side. */
    static final int BLUR = 2;

    /** Finds the reflectors by summing an image along the beds. */
    public static Structure of(Grid slopes, Grid reflectivity, double contrast) {
        double[] density = new Horizons(slopes, reflectivity.along(), reflectivity.down()).sum(reflectivity.values());
        double[] tops = Numbers.tabulate(density.length, k -> k == 0 ? 0 : Numbers.square(density[k - 1] + density[k]));
        double faint = FAINT * FAINT * Numbers.maxAbs(tops) + Double.MIN_NORMAL;
        return new Structure(slopes, Numbers.tabulate(tops.length, k -> tops[k] / (around(tops, k) + faint)), contrast);
    }

    /** Equality by value. */
    public boolean isLike(Structure other) {
        return contrast == other.contrast
                && Arrays.equals(reflectors, other.reflectors)
                && slopes.along().equals(other.slopes.along())
                && slopes.down().equals(other.slopes.down())
                && Arrays.equals(slopes.values(), other.slopes.values());
    }

    /** The sum over the layers that one reflector's image can cover. */
    static double around(double[] values, int row) {
        double sum = 0;
        for (int k = Math.max(0, row - BLUR); k <= Math.min(values.length - 1, row + BLUR); k++) {
            sum += values[k];
        }
        return sum;
    }
}
