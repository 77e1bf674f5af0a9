package beamvel.core.wave;

import beamvel.core.Axis;
import beamvel.core.Numbers;

/** A source signature, on the clock of the recorded traces. */
public record Wavelet(Axis time, float[] samples) {
    private static final int SCANNED_FREQUENCIES = 1000;

    /** A zero-phase Ricker wavelet that peaks at time 0. */
    public static Wavelet ricker(double frequency) {
        Axis time = new Axis(49, -1.2 / frequency, 0.05 / frequency);
        float[] samples = new float[time.count()];
        for (int i = 0; i < samples.length; i++) {
            double phase = Numbers.square(Math.PI * frequency * time.at(i));
            samples[i] = (float) ((1 - 2 * phase) * StrictMath.exp(-phase));
        }
        return new Wavelet(time, samples);
    }

    /** The amplitude spectrum. */
    public double amplitude(double frequency) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < samples.length; i++) {
            double phase = 2 * Math.PI * frequency * time.at(i);
            real += samples[i] * StrictMath.cos(phase);
            imaginary += samples[i] * StrictMath.sin(phase);
        }
        return time.step() * StrictMath.hypot(real, imaginary);
    }

    /** The highest frequency at which the amplitude is the given share of its peak. */
    public double highest(double share) {
        double step = 0.5 / time.step() / SCANNED_FREQUENCIES;
        double[] spectrum = Numbers.tabulate(SCANNED_FREQUENCIES, k -> amplitude((k + 1) * step));
        double least = share * Numbers.maxAbs(spectrum);
        int last = spectrum.length - 1;
        while (spectrum[last] < least) {
            last--;
        }
        return (last + 1) * step;
    }

    /** The time of the largest sample. */
    public double peakTime() {
        int peak = 0;
        for (int i = 0; i < samples.length; i++) {
            peak = Math.abs(samples[i]) > Math.abs(samples[peak]) ? i : peak;
        }
        return time.at(peak);
    }
}
