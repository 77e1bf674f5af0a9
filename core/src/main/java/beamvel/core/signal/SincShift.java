package beamvel.core.signal;

import beamvel.core.Numbers;
import java.util.Arrays;

/**
 * Shifts a trace by any number of samples, with Lanczos's windowed sinc.
 *
 * @param reach the taps on each side
 */
public record SincShift(int reach) {
    /** The first {@code count} samples of a trace that is earlier by a number of samples, times a factor. */
    public float[] advanced(float[] trace, double samples, double factor, int count) {
        int whole = (int) Math.floor(samples);
        double[] taps = Numbers.tabulate(2 * reach, k -> lanczos(k - reach + 1 - (samples - whole)));
        double scale = factor / Arrays.stream(taps).sum();
        float[] shifted = new float[count];
        for (int i = 0; i < count; i++) {
            int first = i + whole - reach + 1;
            double sum = 0;
            for (int k = Math.max(0, -first); k < Math.min(taps.length, trace.length - first); k++) {
                sum += taps[k] * trace[first + k];
            }
            shifted[i] = (float) (scale * sum);
        }
        return shifted;
    }

    private double lanczos(double distance) {
        double angle = Math.PI * distance;
        return angle == 0 ? 1 : reach * StrictMath.sin(angle) * StrictMath.sin(angle / reach) / (angle * angle);
    }
}
