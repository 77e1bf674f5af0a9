package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.GOOD_FOLD;

import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Gives CDP numbers, from 1, to traces that have only coordinates. */
final class MidpointBins {

    private MidpointBins() {}

    /**
     * Numbers the midpoints by the places where they coincide, or else by half the receiver spacing.
     *
     * @param resolution the step to which coordinates are rounded
     */
    static int[] number(double[] midpoints, double resolution, DoubleSupplier receiverSpacing) {
        double[] sorted = midpoints.clone();
        Arrays.sort(sorted);
        for (double blur : new double[] {1.5 * resolution, 1e-3}) {
            double[] places = clusters(sorted, blur);
            if (places.length > 1 && midpoints.length >= GOOD_FOLD * places.length) {
                double[] gaps = Numbers.tabulate(places.length - 1, i -> places[i + 1] - places[i]);
                double step = Numbers.median(gaps);
                if (step > 3 * blur && Numbers.quantile(gaps, 0) > 0.6 * step) {
                    return numberPlaces(midpoints, places, typical(gaps));
                }
            }
        }
        return number(midpoints, receiverSpacing.getAsDouble() / 2);
    }

    /** Bins of the given width, centred where the midpoints crowd. */
    static int[] number(double[] midpoints, double width) {
        double first = Arrays.stream(midpoints).min().orElseThrow();
        double sine = 0;
        double cosine = 0;
        for (double midpoint : midpoints) {
            double phase = 2 * Math.PI * ((midpoint - first) / width % 1);
            sine += StrictMath.sin(phase);
            cosine += StrictMath.cos(phase);
        }
        // Midpoints that crowd nowhere get a quarter bin, which keeps regular ones off the edges.
        boolean crowded = sine * sine + cosine * cosine > Numbers.square(0.1 * midpoints.length);
        double shift = crowded ? StrictMath.atan2(sine, cosine) / (2 * Math.PI) : 0.25;
        return Arrays.stream(midpoints)
                .mapToInt(midpoint -> (int) (1 + Math.floor((midpoint - first) / width - shift + 0.5)))
                .toArray();
    }

    /** The mean of the steps near the median, which unlike the median is free of rounding. */
    static double typical(double[] steps) {
        double median = Numbers.median(steps);
        return Arrays.stream(steps)
                .filter(step -> Math.abs(step - median) < 0.4 * median)
                .average()
                .orElse(median);
    }

    /** The start of each run of values less than {@code blur} apart; none if some run is too wide to be one place. */
    private static double[] clusters(double[] sorted, double blur) {
        DoubleStream.Builder starts = DoubleStream.builder().add(sorted[0]);
        double start = sorted[0];
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] - sorted[i - 1] > blur) {
                start = sorted[i];
                starts.add(start);
            } else if (sorted[i] - start > 2 * blur) {
                return new double[0];
            }
        }
        return starts.build().toArray();
    }

    private static int[] numberPlaces(double[] midpoints, double[] places, double step) {
        int[] numbers = new int[places.length];
        numbers[0] = 1;
        for (int i = 1; i < places.length; i++) {
            numbers[i] = (int) (numbers[i - 1] + Math.max(1, Math.rint((places[i] - places[i - 1]) / step)));
        }
        return Arrays.stream(midpoints)
                .mapToInt(midpoint -> {
                    int found = Arrays.binarySearch(places, midpoint);
                    return numbers[found >= 0 ? found : -found - 2];
                })
                .toArray();
    }
}
