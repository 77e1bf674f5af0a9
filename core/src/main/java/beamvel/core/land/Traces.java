package beamvel.core.land;

import beamvel.core.signal.Fourier;
import beamvel.core.signal.SincShift;
import java.util.Arrays;

/** Operations on one trace. */
final class Traces {
    private static final SincShift SINC = new SincShift(4);

    private Traces() {}

    /** The mean square around every so many samples, under a triangular window of five such blocks. Muted samples do not count. */
    static double[] blockPower(float[] trace, int block) {
        int blocks = (trace.length + block - 1) / block;
        double[] energy = new double[blocks + 4];
        double[] live = new double[blocks + 4];
        for (int b = 0; b < blocks; b++) {
            double sum = 0;
            int count = 0;
            for (int i = b * block; i < Math.min(trace.length, (b + 1) * block); i++) {
                sum += (double) trace[i] * trace[i];
                count += trace[i] == 0 ? 0 : 1;
            }
            energy[b + 2] = sum;
            live[b + 2] = count;
        }
        double[] power = new double[blocks];
        for (int b = 0; b < blocks; b++) {
            power[b] = triangle(energy, b) / Math.max(1, triangle(live, b));
        }
        return power;
    }

    private static double triangle(double[] values, int first) {
        return values[first]
                + 2 * values[first + 1]
                + 3 * values[first + 2]
                + 2 * values[first + 3]
                + values[first + 4];
    }

    /** Adds to {@code sum} a trace times gains that are given at the centres of its blocks. */
    static void addScaled(float[] sum, float[] trace, double[] gains, int block) {
        for (int b = -1; b < gains.length; b++) {
            float left = (float) gains[Math.max(0, b)];
            float slope = (float) (gains[Math.min(gains.length - 1, b + 1)] - left) / block;
            int centre = b * block + block / 2;
            for (int i = Math.max(0, centre); i < Math.min(trace.length, centre + block); i++) {
                sum[i] += trace[i] * (left + slope * (i - centre));
            }
        }
    }

    /** The trace times a factor, and earlier by a number of samples. */
    static float[] advanced(float[] trace, double samples, double factor) {
        return SINC.advanced(trace, samples, factor, trace.length);
    }

    /** The first {@code count} samples of a spectrum in the layout of {@link Fourier#spectrum}, which is used up. */
    static float[] fromSpectrum(float[] spectrum, int count) {
        spectrum[0] = 0;
        spectrum[1] = 0;
        Fourier.plan(spectrum.length).realInverse(spectrum, true);
        return Arrays.copyOf(spectrum, count);
    }
}
