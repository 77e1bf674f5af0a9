package beamvel.core.marine;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.signal.Fourier;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The Fourier transform of a real signal, from zero frequency to Nyquist's, for the design of filters. */
record Spectrum(Axis frequencies, double[] real, double[] imaginary) {
    /** The frequencies of a signal of {@code length} samples, a power of two. */
    static Axis frequencies(int length, double interval) {
        return new Axis(length / 2 + 1, 0, 1 / (length * interval));
    }

    /** Of a signal that is padded or cut to the length that the frequencies imply. */
    static Spectrum of(float[] signal, Axis frequencies) {
        int last = frequencies.count() - 1;
        float[] packed = Fourier.spectrum(signal, 2 * last);
        return new Spectrum(
                frequencies,
                Numbers.tabulate(last + 1, k -> k == last ? packed[1] : packed[2 * k]),
                Numbers.tabulate(last + 1, k -> k == 0 || k == last ? 0 : packed[2 * k + 1]));
    }

    static Spectrum zeroPhase(Axis frequencies, IntToDoubleFunction amplitude) {
        return new Spectrum(
                frequencies, Numbers.tabulate(frequencies.count(), amplitude), new double[frequencies.count()]);
    }

    /** Makes a signal later by some seconds, and adds an angle to its phase. */
    static Spectrum delay(Axis frequencies, double seconds, double angle) {
        double[] phase = Numbers.tabulate(frequencies.count(), k -> angle - 2 * Math.PI * frequencies.at(k) * seconds);
        return new Spectrum(frequencies, new double[phase.length], phase).exp();
    }

    /** One period of the signal. Negative times lie at its end. */
    float[] signal() {
        int last = frequencies.count() - 1;
        float[] packed = new float[2 * last];
        for (int k = 0; k < last; k++) {
            packed[2 * k] = (float) real[k];
            packed[2 * k + 1] = (float) (k == 0 ? real[last] : imaginary[k]);
        }
        Fourier.plan(2 * last).realInverse(packed, true);
        return packed;
    }

    /** A trace convolved with this filter. */
    float[] filter(float[] trace) {
        int last = frequencies.count() - 1;
        float[] packed = Fourier.spectrum(trace, 2 * last);
        packed[0] *= (float) real[0];
        packed[1] *= (float) real[last];
        for (int k = 1; k < last; k++) {
            double re = packed[2 * k];
            double im = packed[2 * k + 1];
            packed[2 * k] = (float) (re * real[k] - im * imaginary[k]);
            packed[2 * k + 1] = (float) (re * imaginary[k] + im * real[k]);
        }
        Fourier.plan(2 * last).realInverse(packed, true);
        return Arrays.copyOf(packed, trace.length);
    }

    Spectrum times(Spectrum other) {
        return new Spectrum(
                frequencies,
                Numbers.tabulate(real.length, k -> real[k] * other.real[k] - imaginary[k] * other.imaginary[k]),
                Numbers.tabulate(real.length, k -> real[k] * other.imaginary[k] + imaginary[k] * other.real[k]));
    }

    Spectrum plus(double factor, Spectrum other) {
        return new Spectrum(
                frequencies, Numbers.plus(real, factor, other.real), Numbers.plus(imaginary, factor, other.imaginary));
    }

    Spectrum exp() {
        return new Spectrum(
                frequencies,
                Numbers.tabulate(real.length, k -> StrictMath.exp(real[k]) * StrictMath.cos(imaginary[k])),
                Numbers.tabulate(real.length, k -> StrictMath.exp(real[k]) * StrictMath.sin(imaginary[k])));
    }

    double[] power() {
        return Numbers.tabulate(real.length, k -> real[k] * real[k] + imaginary[k] * imaginary[k]);
    }

    /** The all-pass filter that takes this spectrum's phase away. */
    Spectrum dephasing() {
        double[] phase = Numbers.tabulate(real.length, k -> -StrictMath.atan2(imaginary[k], real[k]));
        return new Spectrum(frequencies, new double[phase.length], phase).exp();
    }
}
