package beamvel.core.land;

import beamvel.core.Numbers;
import beamvel.core.signal.Fourier;
import java.util.Arrays;

/** Operations on one trace. */
final class Traces {
    /** Taps on each side of the interpolating sinc. */
    private static final int REACH = 4;

    private Traces() {}

    /** The mean square within {@code reach} samples of each, under a triangular window. Muted samples do not count. */
    static double[] localPower(float[] trace, int reach) {
        int half = Math.max(1, reach / 2);
        double[] energy = box(box(Numbers.tabulate(trace.length, i -> (double) trace[i] * trace[i]), half), half);
        double[] live = box(box(Numbers.tabulate(trace.length, i -> trace[i] == 0 ? 0 : 1), half), half);
        return Numbers.tabulate(trace.length, i -> live[i] > 0 ? Math.max(0, energy[i]) / live[i] : 0);
    }

    /** Summed from the end, which is the quiet one, so that rounding does not bury it. */
    private static double[] box(double[] values, int half) {
        double[] after = new double[values.length + 1];
        for (int i = values.length - 1; i >= 0; i--) {
            after[i] = after[i + 1] + values[i];
        }
        return Numbers.tabulate(
                values.length, i -> after[Math.max(0, i - half)] - after[Math.min(values.length, i + half + 1)]);
    }

    /** The trace times a factor, and earlier by a number of samples. */
    static float[] advanced(float[] trace, double samples, double factor) {
        int whole = (int) Math.floor(samples);
        double[] taps = Numbers.tabulate(2 * REACH, k -> lanczos(k - REACH + 1 - (samples - whole)));
        double scale = factor / Arrays.stream(taps).sum();
        float[] shifted = new float[trace.length];
        for (int i = 0; i < trace.length; i++) {
            int first = i + whole - REACH + 1;
            double sum = 0;
            for (int k = Math.max(0, -first); k < Math.min(taps.length, trace.length - first); k++) {
                sum += taps[k] * trace[first + k];
            }
            shifted[i] = (float) (scale * sum);
        }
        return shifted;
    }

    private static double lanczos(double distance) {
        double angle = Math.PI * distance;
        return angle == 0 ? 1 : REACH * StrictMath.sin(angle) * StrictMath.sin(angle / REACH) / (angle * angle);
    }

    /** The first {@code count} samples of a spectrum in the layout of {@link Fourier#spectrum}, which is used up. */
    static float[] fromSpectrum(float[] spectrum, int count) {
        spectrum[0] = 0;
        spectrum[1] = 0;
        Fourier.plan(spectrum.length).realInverse(spectrum, true);
        return Arrays.copyOf(spectrum, count);
    }
}
