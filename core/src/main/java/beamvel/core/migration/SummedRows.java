package beamvel.core.migration;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.ray.Medium;
import beamvel.core.tuning.ImageTuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The depths at which traces are summed. An image's wavelength grows with velocity, so these are as far apart as the
 * slowest rock at or below each depth allows, whatever the step of the image. A sinc interpolation then gives that.
 *
 * @param tableDepths the rows of the time tables, from 0; {@link #PER_CELL} summed rows divide each gap evenly
 */
public record SummedRows(double[] tableDepths) {
    /** Times are linear in depth over so many rows. */
    static final int PER_CELL = 6;

    static final int TAPS = 8;

    static SummedRows of(Medium medium, double frequency, double wavelength, double bottom) {
        Grid squared = medium.squaredSlowness();
        Axis layers = squared.down();
        double[] slowest = new double[layers.count()];
        for (int cell = 0; cell < squared.values().length; cell++) {
            slowest[cell % slowest.length] = Math.max(slowest[cell % slowest.length], squared.values()[cell]);
        }
        for (int k = slowest.length - 2; k >= 0; k--) {
            slowest[k] = Math.max(slowest[k], slowest[k + 1]);
        }
        List<Double> depths = new ArrayList<>(List.of(0.0));
        double gap = Double.POSITIVE_INFINITY;
        for (double depth = 0; depth < bottom + gap; ) {
            double local = Numbers.clamp(
                    1 / (frequency * Math.sqrt(slowest[layers.nearest(depth)])),
                    0.6 * wavelength,
                    ImageTuning.LONGEST_WAVE * wavelength);
            // The interpolation takes the rows as even, so their step may grow only slowly.
            gap = Math.min(1.05 * gap, PER_CELL * local / (2 * ImageTuning.SUMMED_PER_PERIOD));
            depth += gap;
            depths.add(depth);
        }
        return new SummedRows(depths.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The rows of the tables. */
    int count() {
        return tableDepths.length;
    }

    double at(int row) {
        return tableDepths[row];
    }

    double last() {
        return tableDepths[tableDepths.length - 1];
    }

    int firstBelow(double depth) {
        int found = Arrays.binarySearch(tableDepths, depth);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Sets the weights of the summed rows around a depth, by Lanczos's kernel, and returns the first of those rows. */
    int weigh(double depth, float[] weights) {
        int cell = Math.min(firstBelow(depth), count() - 1) - 1;
        double place = PER_CELL * (cell + (depth - at(cell)) / (at(cell + 1) - at(cell)));
        int first = Numbers.clamp((int) place + 1 - TAPS / 2, 0, PER_CELL * (count() - 1) - TAPS);
        for (int tap = 0; tap < TAPS; tap++) {
            double phase = Math.PI * Math.min(Math.abs(first + tap - place), TAPS / 2.0);
            weights[tap] = phase == 0
                    ? 1
                    : (float) (StrictMath.sin(phase) * StrictMath.sin(2 * phase / TAPS) * TAPS / (2 * phase * phase));
        }
        return first;
    }
}
