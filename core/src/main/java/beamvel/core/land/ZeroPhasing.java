package beamvel.core.land;

import static beamvel.core.tuning.LandTuning.COLOUR;
import static beamvel.core.tuning.LandTuning.LONGEST_WAVELET_DELAY;
import static beamvel.core.tuning.LandTuning.PREWHITENING;
import static beamvel.core.tuning.LandTuning.WAVELET_PERIODS;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.AnalyticGather;
import beamvel.core.signal.Fourier;
import beamvel.core.signal.TraceStep;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Removes the delay and the ringing of a minimum-phase wavelet, so that an event's time is its ray's. The prediction-error
 * filter A of the gather's traces is the wavelet's inverse (Robinson and Treitel, 1980). Applied as A / |A|^c, it leaves a
 * zero-phase wavelet, whose amplitude spectrum is the old one to the power c.
 *
 * <p>Noise hides the flanks of the spectrum, on which much of the delay depends. So what the filter leaves of the delay is
 * measured on the first arrivals, and taken out by a shift. That is right for a wavelet of any phase.
 *
 * @param frequency the dominant one before this step
 * @param shift seconds by which the filtered traces are made earlier
 * @param advance the wavelet's whole delay
 */
public record ZeroPhasing(double frequency, double shift, double advance) implements TraceStep {
    /** From a few gathers and, if it is known, a wavelet of this period with its onset at time 0. */
    static ZeroPhasing of(double frequency, List<Gather> samples, Optional<Gather> wavelet, double period) {
        ZeroPhasing plain = new ZeroPhasing(frequency, 0, 0);
        float[] inverse = plain.predictionErrorFilter(Gather.join(samples));
        if (wavelet.isEmpty()) {
            return plain;
        }
        double whole = plain.delayOf(wavelet.get());
        double excess = Math.max(0, whole - LONGEST_WAVELET_DELAY * period);
        return new ZeroPhasing(
                frequency, plain.delayOf(plain.filtered(wavelet.get(), inverse)) - excess, whole - excess);
    }

    /** The centre of the energy around the top of the envelope. */
    private double delayOf(Gather wavelet) {
        AnalyticGather analytic = AnalyticGather.of(wavelet, frequency);
        float[] trace = analytic.traces()[0];
        Axis time = analytic.time();
        double[] power =
                Numbers.tabulate(time.count(), i -> trace[2 * i] * trace[2 * i] + trace[2 * i + 1] * trace[2 * i + 1]);
        int top = IntStream.rangeClosed(time.nearest(-1 / frequency), time.nearest(1.5 / frequency))
                .reduce((a, b) -> power[b] > power[a] ? b : a)
                .orElseThrow();
        double[] weights = Numbers.tabulate(
                power.length, i -> power[i] * Numbers.ramp(Math.abs(time.at(i) - time.at(top)) * frequency, 1.5, 0.5));
        return Numbers.dot(weights, Numbers.tabulate(weights.length, time::at))
                / (Arrays.stream(weights).sum() + Double.MIN_NORMAL);
    }

    @Override
    public Gather apply(Gather gather) {
        return filtered(gather, predictionErrorFilter(gather));
    }

    private Gather filtered(Gather gather, float[] inverse) {
        int count = gather.time().count();
        int bins = Fourier.lengthFor(count + inverse.length);
        float[] filter = Fourier.spectrum(inverse, bins);
        for (int k = 1; k < bins / 2; k++) {
            double hertz = k / (bins * gather.time().step());
            double power = Numbers.square(filter[2 * k]) + Numbers.square(filter[2 * k + 1]) + 1e-12;
            // Whitening must not raise the drift that the gain has left.
            double scale = StrictMath.pow(power, -COLOUR / 2) * Numbers.ramp(hertz / frequency, 0.1, 0.3);
            double turn = 2 * Math.PI * hertz * shift;
            multiply(filter, k, scale * StrictMath.cos(turn), scale * StrictMath.sin(turn));
        }
        return gather.map(j -> {
            float[] spectrum = Fourier.spectrum(gather.traces()[j], bins);
            for (int k = 1; k < bins / 2; k++) {
                multiply(spectrum, k, filter[2 * k], filter[2 * k + 1]);
            }
            return Traces.fromSpectrum(spectrum, count);
        });
    }

    private static void multiply(float[] spectrum, int bin, double real, double imaginary) {
        double product = spectrum[2 * bin] * real - spectrum[2 * bin + 1] * imaginary;
        spectrum[2 * bin + 1] = (float) (spectrum[2 * bin] * imaginary + spectrum[2 * bin + 1] * real);
        spectrum[2 * bin] = (float) product;
    }

    /** Levinson's recursion on the traces' summed autocorrelation. */
    private float[] predictionErrorFilter(Gather gather) {
        int taps = Numbers.clamp(
                (int) Math.round(WAVELET_PERIODS / frequency / gather.time().step()),
                2,
                gather.time().count() / 2);
        double[] correlation = new double[taps];
        for (float[] trace : gather.traces()) {
            for (int lag = 0; lag < taps; lag++) {
                double sum = 0;
                for (int i = lag; i < trace.length; i++) {
                    sum += trace[i] * trace[i - lag];
                }
                correlation[lag] += sum;
            }
        }
        double[] filter = new double[taps];
        filter[0] = 1;
        double error = correlation[0] * (1 + PREWHITENING);
        for (int order = 1; order < taps && error > 0; order++) {
            double miss = 0;
            for (int i = 0; i < order; i++) {
                miss += filter[i] * correlation[order - i];
            }
            double reflection = -miss / error;
            double[] before = filter.clone();
            for (int i = 1; i <= order; i++) {
                filter[i] += reflection * before[order - i];
            }
            error *= 1 - reflection * reflection;
        }
        float[] single = new float[taps];
        IntStream.range(0, taps).forEach(i -> single[i] = (float) filter[i]);
        return single;
    }
}
