package beamvel.core.land;

import static beamvel.core.tuning.LandTuning.LOUDEST_BAND;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.Fourier;
import beamvel.core.signal.TraceStep;
import java.util.Arrays;
import java.util.List;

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
                for (int i = 0; i < trace.length && gather.traces()[j][i] == 0; i++) {
                    trace[i] = 0;
                }
                return trace;
            });
            addLimited(band, (int) Math.ceil(1.3 / (frequency * time.step())), sum);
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

    private static void addLimited(Gather band, int block, float[][] sum) {
        List<double[]> powers = Arrays.stream(band.traces())
                .map(trace -> Traces.blockPower(trace, block))
                .toList();
        double[] limits = Numbers.tabulate(powers.get(0).length, b -> {
            double[] live = powers.stream()
                    .mapToDouble(power -> power[b])
                    .filter(power -> power > 0)
                    .toArray();
            return live.length == 0 ? 0 : LOUDEST_BAND * LOUDEST_BAND * Numbers.median(live);
        });
        for (int j = 0; j < sum.length; j++) {
            double[] power = powers.get(j);
            Traces.addScaled(
                    sum[j],
                    band.traces()[j],
                    Numbers.tabulate(power.length, b -> power[b] > limits[b] ? Math.sqrt(limits[b] / power[b]) : 1),
                    block);
        }
    }
}
