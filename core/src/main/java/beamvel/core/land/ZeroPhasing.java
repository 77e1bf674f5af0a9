package beamvel.core.land;

import static beamvel.core.tuning.LandTuning.COLOUR;
import static beamvel.core.tuning.LandTuning.PREWHITENING;

import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.Fourier;
import beamvel.core.signal.TraceStep;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Removes the delay and the ringing of a minimum-phase wavelet, so that an event's time is its ray's. The prediction-error
 * filter A of the gather's traces is the wavelet's inverse (Robinson and Treitel, 1980). Applied as A / |A|^c, it leaves a
 * zero-phase wavelet, whose amplitude spectrum is the old one to the power c.
 *
 * @param length of the filter, in seconds
 * @param advance the wavelet's group delay, which this removes
 */
public record ZeroPhasing(double length, double advance) implements TraceStep {
    /** With the delay that some gathers show. */
    public static ZeroPhasing of(double length, List<Gather> samples) {
        Gather all = Gather.join(samples);
        float[] filter = new ZeroPhasing(length, 0).predictionErrorFilter(all);
        int bins = Fourier.lengthFor(8 * filter.length);
        float[] spectrum = Fourier.spectrum(filter, bins);
        float[] moments = filter.clone();
        IntStream.range(0, moments.length).forEach(i -> moments[i] *= i);
        float[] weighted = Fourier.spectrum(moments, bins);
        double delay = 0;
        double total = 0;
        // A's group delay is Re(FT(n a) / A), and the wavelet's power is 1 / |A|².
        for (int i = 2; i < bins; i += 2) {
            double power = spectrum[i] * spectrum[i] + spectrum[i + 1] * spectrum[i + 1];
            delay -= (weighted[i] * spectrum[i] + weighted[i + 1] * spectrum[i + 1]) / (power * power);
            total += 1 / power;
        }
        return new ZeroPhasing(length, all.time().step() * delay / total);
    }

    @Override
    public Gather apply(Gather gather) {
        int count = gather.time().count();
        int bins = Fourier.lengthFor(count + (int) (length / gather.time().step()));
        float[] filter = Fourier.spectrum(predictionErrorFilter(gather), bins);
        for (int i = 2; i < bins; i += 2) {
            float scale =
                    (float) StrictMath.pow(filter[i] * filter[i] + filter[i + 1] * filter[i + 1] + 1e-12, -COLOUR / 2);
            filter[i] *= scale;
            filter[i + 1] *= scale;
        }
        return gather.map(j -> {
            float[] spectrum = Fourier.spectrum(gather.traces()[j], bins);
            for (int i = 2; i < bins; i += 2) {
                float real = spectrum[i] * filter[i] - spectrum[i + 1] * filter[i + 1];
                spectrum[i + 1] = spectrum[i] * filter[i + 1] + spectrum[i + 1] * filter[i];
                spectrum[i] = real;
            }
            return Traces.fromSpectrum(spectrum, count);
        });
    }

    /** Levinson's recursion on the traces' summed autocorrelation. */
    private float[] predictionErrorFilter(Gather gather) {
        int taps = Numbers.clamp(
                (int) Math.round(length / gather.time().step()),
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
