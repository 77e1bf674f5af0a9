package beamvel.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Small operations on scalars and arrays. Sums run in a fixed order, so results are reproducible. */
public final class Numbers {
    private Numbers() {}

    public static double clamp(double value, double low, double high) {
        // Comparisons are several times cheaper than Java's min and max of doubles.
        double below = value > high ? high : value;
        return below < low ? low : below;
    }

    public static int clamp(int value, int low, int high) {
        return Math.max(low, Math.min(high, value));
    }

    public static double square(double value) {
        return value * value;
    }

    /** Rises smoothly from 0 at {@code from} to 1 at {@code to}; either may be the larger. */
    public static double ramp(double value, double from, double to) {
        double u = clamp((value - from) / (to - from), 0, 1);
        return u * u * (3 - 2 * u);
    }

    /** The largest of 1, 2, 2.5, 4, 5 or 8 times a power of ten that does not exceed the value. */
    public static double roundDown(double value) {
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(value)));
        for (double leading : new double[] {8, 5, 4, 2.5, 2}) {
            if (leading * decade <= value) {
                return leading * decade;
            }
        }
        return decade;
    }

    /** In four sums, which do not wait for each other. */
    public static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return (first + second) + (third + fourth);
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** Returns {@code a + factor * b}. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    public static double[] times(double factor, double[] a) {
        double[] scaled = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            scaled[i] = factor * a[i];
        }
        return scaled;
    }

    /** The product, element by element. */
    public static double[] times(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = a[i] * b[i];
        }
        return product;
    }

    /** Adds {@code values} to {@code sum}, starting at index {@code at} of the sum. */
    public static void addInto(double[] sum, int at, double[] values) {
        for (int i = 0; i < values.length; i++) {
            sum[at + i] += values[i];
        }
    }

    /** Adds {@code weight * values} to {@code sum}. JDK 17 vectorises this loop only because both start at index 0. */
    public static void addScaled(double[] sum, double weight, double[] values) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += weight * values[k];
        }
    }

    public static double[] concatenate(List<double[]> parts) {
        double[] whole = new double[parts.stream().mapToInt(part -> part.length).sum()];
        int at = 0;
        for (double[] part : parts) {
            System.arraycopy(part, 0, whole, at, part.length);
            at += part.length;
        }
        return whole;
    }

    public static double[] tabulate(int count, IntToDoubleFunction value) {
        double[] values = new double[count];
        Arrays.setAll(values, value);
        return values;
    }

    public static double maxAbs(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** The value below which the given share of a non-empty array lies. */
    public static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return interpolate(sorted, share * (sorted.length - 1));
    }

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** Linear interpolation at a fractional index; the end values hold outside. */
    public static double interpolate(double[] values, double index) {
        double inside = clamp(index, 0, values.length - 1);
        int below = (int) inside;
        return below == values.length - 1
                ? values[below]
                : values[below] + (inside - below) * (values[below + 1] - values[below]);
    }

    /** Linear interpolation in a table with rising {@code xs}; the end values hold outside. */
    public static double interpolate(double[] xs, double[] ys, double x) {
        int found = Arrays.binarySearch(xs, x);
        if (found >= 0) {
            return ys[found];
        }
        int above = -found - 1;
        if (above == 0 || above == xs.length) {
            return ys[Math.min(above, xs.length - 1)];
        }
        return interpolate(ys, above - 1 + (x - xs[above - 1]) / (xs[above] - xs[above - 1]));
    }
}
