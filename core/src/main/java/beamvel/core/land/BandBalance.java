package beamvel.core.land;

import static beamvel.core.tuning.LandTuning.LOUDEST_BAND;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.Fourier;
import beamvel.core.signal.TraceStep;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns down ground roll, air blast and bursts of noise. Each is loud in one band, at a time when most traces of the
 * gather are not. So traces are split into bands an octave apart, and none may be much louder than its gather's median.
 *
 * @param frequency the dominant one of the reflections
 */
public record BandBalance(double frequency) implements TraceStep {
    /** The bands' centres, in octaves from the dominant frequency. The outer two reach to zero and to Nyquist. */
    private static final int LOWEST = -2;

    private static final int HIGHEST = 1;
    private static final int LEAST_FOLD = 4;

    @Override
    public Gather apply(Gather gather) {
        if (gather.fold() < LEAST_FOLD) {
            return gather;
        }
        Axis time = gather.time();
        int length = Fourier.lengthFor(time.count() * 9 / 8);
        List<float[]> spectra = Arrays.stream(gather.traces())
                .map(trace -> Fourier.spectrum(trace, length))
                .toList();
        float[][] sum = new float[gather.fold()][time.count()];
        for (int octave = LOWEST; octave <= HIGHEST; octave++) {
            double[] filter = filter(octave, length, time.step());
            Gather band = gather.map(j -> {
                float[] spectrum = spectra.get(j).clone();
                for (int i = 2; i < length; i++) {
                    spectrum[i] *= (float) filter[i / 2];
                }
                float[] trace = Traces.fromSpectrum(spectrum, time.count());
                IntStream.range(0, trace.length)
                        .takeWhile(i -> gather.traces()[j][i] == 0)
                        .forEach(i -> trace[i] = 0);
                return trace;
            });
            addLimited(band, (int) Math.ceil(4 / (frequency * time.step())), sum);
        }
        return gather.with(time, sum);
    }

    /** The bands' filters add up to one. */
    private double[] filter(int octave, int length, double step) {
        return Numbers.tabulate(length / 2, k -> {
            double place = StrictMath.log(Math.max(k, 1e-3) / (length * step * frequency)) / StrictMath.log(2);
            return Numbers.ramp(Math.abs(Numbers.clamp(place, LOWEST, HIGHEST) - octave), 1, 0);
        });
    }

    private static void addLimited(Gather band, int reach, float[][] sum) {
        List<double[]> powers = Arrays.stream(band.traces())
                .map(trace -> Traces.localPower(trace, reach))
                .toList();
        int count = band.time().count();
        int stride = Math.max(1, reach / 2);
        double[] limits = Numbers.tabulate(count / stride + 1, n -> {
            double[] live = powers.stream()
                    .mapToDouble(power -> power[Math.min(count - 1, n * stride)])
                    .filter(power -> power > 0)
                    .toArray();
            return live.length == 0 ? 0 : LOUDEST_BAND * LOUDEST_BAND * Numbers.median(live);
        });
        for (int j = 0; j < sum.length; j++) {
            double[] power = powers.get(j);
            for (int i = 0; i < count; i++) {
                double limit = Numbers.interpolate(limits, (double) i / stride);
                sum[j][i] += (float) (band.traces()[j][i] * (power[i] > limit ? Math.sqrt(limit / power[i]) : 1));
            }
        }
    }
}
