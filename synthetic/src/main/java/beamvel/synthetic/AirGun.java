package beamvel.synthetic;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.signal.Fourier;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Turns records of a zero-phase Ricker source into those of an air gun: a pulse of minimum phase with the same spectrum,
 * and the decaying echoes of its bubble.
 *
 * @param frequency the Ricker wavelet's peak, in Hz
 * @param bubblePeriod in seconds
 * @param bubbleShare the amplitude of each echo as a share of the one before
 */
public record AirGun(double frequency, double bubblePeriod, double bubbleShare) {
    /** The pulse's phase is that of the Ricker spectrum raised by this share of its peak. */
    private static final double FLOOR = 1e-3;

    /** The filter for traces on a time axis. */
    public UnaryOperator<float[]> filter(Axis time) {
        int length = Fourier.lengthFor(2 * time.count());
        double step = 1 / (length * time.step());
        float[] phase = minimumPhase(length, step);
        double[] response = new double[length];
        for (int k = 1; k < length / 2; k++) {
            // A bubble is a slower event than the pulse, so its echoes lack the high frequencies.
            double echo = bubbleShare / (1 + Numbers.square(k * step / (2 * frequency)));
            for (int order = 0; order < 4; order++) {
                double angle = phase[2 * k + 1] - 2 * Math.PI * k * step * order * bubblePeriod;
                response[2 * k] += StrictMath.pow(echo, order) * StrictMath.cos(angle);
                response[2 * k + 1] += StrictMath.pow(echo, order) * StrictMath.sin(angle);
            }
        }
        return trace -> {
            float[] spectrum = Fourier.spectrum(trace, length);
            for (int i = 0; i < length; i += 2) {
                double real = spectrum[i];
                spectrum[i] = (float) (real * response[i] - spectrum[i + 1] * response[i + 1]);
                spectrum[i + 1] = (float) (real * response[i + 1] + spectrum[i + 1] * response[i]);
            }
            Fourier.plan(length).realInverse(spectrum, true);
            return Arrays.copyOf(spectrum, trace.length);
        };
    }

    /** Kolmogorov's method. The phase of bin k is at 2k + 1. */
    private float[] minimumPhase(int length, double step) {
        float[] cepstrum = new float[length];
        for (int k = 0; k <= length / 2; k++) {
            double squared = Numbers.square(k * step / frequency);
            cepstrum[k == length / 2 ? 1 : 2 * k] =
                    (float) StrictMath.log(squared * StrictMath.exp(1 - squared) + FLOOR);
        }
        Fourier.plan(length).realInverse(cepstrum, true);
        for (int i = 1; i < length; i++) {
            cepstrum[i] *= i < length / 2 ? 2 : 0;
        }
        return Fourier.spectrum(cepstrum, length);
    }
}
