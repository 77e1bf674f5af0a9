package beamvel.core.wave;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import java.util.function.DoubleUnaryOperator;

/** A zero-phase filter that also takes traces from one time axis to another. */
public final class TimeFilter {
    /** The impulse response of a real, even spectrum, tapered to zero at ±{@code reach} seconds. */
    public record Response(double reach, double[] values) {
        private static final int LAGS = 512;
        private static final int FREQUENCIES = 96;

        /** The gain must vanish beyond {@code highest}. */
        public static Response of(DoubleUnaryOperator gain, double highest, double reach) {
            double step = highest / FREQUENCIES;
            double[] gains = Numbers.tabulate(FREQUENCIES, k -> gain.applyAsDouble((k + 0.5) * step));
            return new Response(reach, Numbers.tabulate(LAGS + 1, i -> {
                double lag = reach * i / LAGS;
                double sum = 0;
                for (int k = 0; k < FREQUENCIES; k++) {
                    sum += gains[k] * StrictMath.cos(2 * Math.PI * (k + 0.5) * step * lag);
                }
                return 2 * step * sum * Numbers.ramp(lag, reach, 0.4 * reach);
            }));
        }

        double at(double lag) {
            return Numbers.interpolate(values, Math.abs(lag) / reach * LAGS);
        }
    }

    private final int inputs;
    private final int[] firsts;
    private final float[][] taps;

    public TimeFilter(Response response, Axis from, Axis to) {
        inputs = from.count();
        firsts = new int[to.count()];
        taps = new float[to.count()][];
        for (int i = 0; i < to.count(); i++) {
            firsts[i] = from.nearest(to.at(i) - response.reach());
            taps[i] = new float[from.nearest(to.at(i) + response.reach()) - firsts[i] + 1];
            for (int j = 0; j < taps[i].length; j++) {
                taps[i][j] = (float) (from.step() * response.at(from.at(firsts[i] + j) - to.at(i)));
            }
        }
    }

    public float[] apply(float[] trace) {
        float[] result = new float[taps.length];
        for (int i = 0; i < taps.length; i++) {
            float[] row = taps[i];
            int first = firsts[i];
            float sum = 0;
            for (int j = 0; j < row.length; j++) {
                sum += row[j] * trace[first + j];
            }
            result[i] = sum;
        }
        return result;
    }

    public float[] transpose(float[] filtered) {
        float[] trace = new float[inputs];
        for (int i = 0; i < taps.length; i++) {
            float[] row = taps[i];
            int first = firsts[i];
            float value = filtered[i];
            for (int j = 0; j < row.length; j++) {
                trace[first + j] += row[j] * value;
            }
        }
        return trace;
    }
}
