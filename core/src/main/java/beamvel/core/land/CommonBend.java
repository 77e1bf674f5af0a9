package beamvel.core.land;

import beamvel.core.Numbers;
import beamvel.core.work.Span;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The curvature κ = d²t/dy² that the reflections of all times share. A static s(x) = κ x² / 4 at both ends of each ray
 * gives just that, and also the moveout κ h² / 2, which passes for velocity.
 */
final class CommonBend {
    private static final int TIME_BANDS = 3;
    private static final int LEAST_BEAMS = 20;
    private static final int REWEIGHTINGS = 8;

    /** The slope of a reflection along the line, in s/m. */
    record Dip(double position, double time, double slope, double weight) {}

    private CommonBend() {}

    /** The median over bands of time, in s/m². It is 0 if the bands bend different ways, as beds may and statics cannot. */
    static double of(List<Dip> dips) {
        if (dips.size() < TIME_BANDS * LEAST_BEAMS) {
            return 0;
        }
        List<Dip> sorted =
                dips.stream().sorted(Comparator.comparingDouble(Dip::time)).toList();
        double[] bends = new Span(0, sorted.size())
                .split(TIME_BANDS).stream()
                        .mapToDouble(band -> bendOf(sorted.subList(band.first(), band.last() + 1)))
                        .sorted()
                        .toArray();
        return bends[0] * bends[TIME_BANDS - 1] > 0 ? Numbers.median(bends) : 0;
    }

    /** The static of a bend at a distance from the middle of a line. Its mean over the line is zero. */
    static double delay(double bend, double distance, double halfLength) {
        return bend / 4 * (distance * distance - halfLength * halfLength / 3);
    }

    /** Fits a line to the slopes, with Cauchy's weights against crossing events and noise. */
    private static double bendOf(List<Dip> dips) {
        double[] places = dips.stream().mapToDouble(Dip::position).toArray();
        double[] slopes = dips.stream().mapToDouble(Dip::slope).toArray();
        double level = Numbers.median(slopes);
        double[] residuals = Numbers.tabulate(slopes.length, i -> slopes[i] - level);
        double bend = 0;
        for (int round = 0; round < REWEIGHTINGS; round++) {
            double scale =
                    3 * Numbers.median(Arrays.stream(residuals).map(Math::abs).toArray()) + Double.MIN_NORMAL;
            double[] weights = Numbers.tabulate(
                    slopes.length, i -> dips.get(i).weight() / (1 + Numbers.square(residuals[i] / scale)));
            double total = Arrays.stream(weights).reduce(0, Double::sum);
            double middle = Numbers.dot(weights, places) / total;
            double mean = Numbers.dot(weights, slopes) / total;
            double[] apart = Numbers.tabulate(places.length, i -> places[i] - middle);
            double[] levers = Numbers.times(weights, apart);
            double spread = Numbers.dot(levers, apart);
            if (!(spread > 0)) {
                return 0;
            }
            double fitted = Numbers.dot(levers, slopes) / spread;
            Arrays.setAll(residuals, i -> slopes[i] - mean - fitted * apart[i]);
            bend = fitted;
        }
        return bend;
    }
}
