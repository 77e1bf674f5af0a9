package beamvel.core.dso;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.model.CubicSpline;

/**
 * One shot's reflectivity, as cubic splines in position and in vertical two-way time τ, stored column by column.
 *
 * <p>In τ a reflector stays where it is when the velocity changes. So the last solution is a good start for the next,
 * and the gradient is free of the large term that only shifts reflectors, which an inexact inner solve would leave in.
 * The splines are high-passed, since long wavelengths belong to the velocity; that makes the paper's W.
 */
final class ReflectivitySpline {
    /** Coefficients in the Gaussian's standard deviation. The high-pass halves a fifth of the top frequency. */
    private static final double TREND_WIDTH = 4;

    private static final int TREND_REACH = (int) (3 * TREND_WIDTH);
    private static final float[] TREND = Floats.of(Numbers.tabulate(
            2 * TREND_REACH + 1,
            j -> StrictMath.exp(-0.5 * Numbers.square((j - TREND_REACH) / TREND_WIDTH))
                    / (TREND_WIDTH * Math.sqrt(2 * Math.PI))));

    private final Axis columns;
    private final Axis times;

    ReflectivitySpline(Axis columns, Axis times) {
        this.columns = columns;
        this.times = times;
    }

    int size() {
        return columns.count() * times.count();
    }

    /** The coefficients without their trend. This filter is its own transpose. */
    float[] highPass(float[] coefficients) {
        int count = times.count();
        float[] passed = coefficients.clone();
        for (int first = 0; first < passed.length; first += count) {
            for (int lag = -TREND_REACH; lag <= TREND_REACH; lag++) {
                float tap = TREND[lag + TREND_REACH];
                for (int i = first + Math.max(0, -lag); i < first + Math.min(count, count - lag); i++) {
                    passed[i] -= tap * coefficients[i + lag];
                }
            }
        }
        return passed;
    }

    /** The splines in τ at a position. */
    float[] traceAt(float[] passed, double x) {
        float[] trace = new float[times.count()];
        forColumnsAt(x, (first, weight) -> {
            for (int i = 0; i < trace.length; i++) {
                trace[i] += weight * onset(i) * passed[first + i];
            }
        });
        return trace;
    }

    /** The transpose of {@link #traceAt}. */
    void addTraceAt(float[] passed, double x, float[] trace) {
        forColumnsAt(x, (first, weight) -> {
            for (int i = 0; i < trace.length; i++) {
                passed[first + i] += weight * onset(i) * trace[i];
            }
        });
    }

    /** Keeps reflectors out of the near field of sources and receivers, the first period or so. */
    private static float onset(int index) {
        return Math.max(0, Math.min(1, (index - 3) / 4f));
    }

    private interface ColumnAction {
        void accept(int first, float weight);
    }

    private void forColumnsAt(double x, ColumnAction action) {
        double place = columns.indexOf(x);
        int interval = (int) Math.floor(place);
        for (int tap = 0; tap < 4; tap++) {
            int column = interval - 1 + tap;
            if (column >= 0 && column < columns.count()) {
                action.accept(column * times.count(), (float) CubicSpline.weight(tap, place - interval));
            }
        }
    }

    double valueAt(float[] trace, double time) {
        double place = times.indexOf(time);
        int interval = (int) place;
        double sum = 0;
        for (int tap = 0; tap < 4; tap++) {
            sum += CubicSpline.weight(tap, place - interval) * coefficient(trace, interval - 1 + tap);
        }
        return sum;
    }

    /** The transpose of {@link #valueAt}. */
    void addValueAt(float[] trace, double time, double value) {
        double place = times.indexOf(time);
        int interval = (int) place;
        for (int tap = 0; tap < 4; tap++) {
            int index = interval - 1 + tap;
            if (index >= 0 && index < trace.length) {
                trace[index] += (float) (CubicSpline.weight(tap, place - interval) * value);
            }
        }
    }

    /** The derivative of {@link #valueAt} by time. */
    double slopeAt(float[] trace, double time) {
        double place = times.indexOf(time);
        int interval = (int) place;
        double u = place - interval;
        return (rise(trace, interval) * (1 - u) * (1 - u) / 2
                        + rise(trace, interval + 1) * (0.5 + u * (1 - u))
                        + rise(trace, interval + 2) * u * u / 2)
                / times.step();
    }

    private static double rise(float[] trace, int index) {
        return coefficient(trace, index) - coefficient(trace, index - 1);
    }

    private static double coefficient(float[] trace, int index) {
        return index >= 0 && index < trace.length ? trace[index] : 0;
    }
}
