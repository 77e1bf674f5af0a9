package beamvel.app.report;

import beamvel.core.Axis;
import beamvel.core.Numbers;

/** The values from {@code low} to {@code high}. */
record Range(double low, double high) {
    /** The range of the finite values; zero if there are none. */
    static Range of(double[] values) {
        double low = Double.MAX_VALUE;
        double high = -Double.MAX_VALUE;
        for (double value : values) {
            if (value < low && Double.isFinite(value)) {
                low = value;
            }
            if (value > high && Double.isFinite(value)) {
                high = value;
            }
        }
        return low > high ? new Range(0, 0) : new Range(low, high);
    }

    /** What the cells of an axis cover. */
    static Range of(Axis axis) {
        return new Range(axis.at(-0.5), axis.at(axis.count() - 0.5));
    }

    /** With a margin, and never empty. */
    Range padded() {
        double margin = high > low ? 0.04 * (high - low) : low == 0 ? 1 : 0.05 * Math.abs(low);
        return new Range(low - margin, high + margin);
    }

    double shareOf(double value) {
        return (value - low) / (high - low);
    }

    /** At most about {@code most} round values inside the range. */
    double[] ticks(int most) {
        double least = (high - low) / Math.max(2, most);
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
        double leading = least / decade;
        double step = decade * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
        double first = Math.ceil(low / step);
        return Numbers.tabulate((int) (Math.floor(high / step) - first) + 1, i -> (first + i) * step);
    }
}
