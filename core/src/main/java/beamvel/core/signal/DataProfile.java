package beamvel.core.signal;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Measurements of the signal from which defaults are derived. */
public final class DataProfile {
    /** Spreading alone gives 1 to 2; more would lift the noise at the end of the record above the signal. */
    private static final double STEEPEST_DECAY = 2;

    private DataProfile() {}

    /** The centroid of the power spectrum above its flat noise floor, in Hz. */
    public static double dominantFrequency(List<Gather> gathers) {
        Axis time = gathers.get(0).time();
        int length = Fourier.lengthFor(Math.max(16, time.count()));
        double[] power = new double[length / 2];
        float[][] traces = gathers.stream()
                .flatMap(gather -> Arrays.stream(gather.traces()))
                .toArray(float[][]::new);
        for (float[] spectrum : TraceLoop.each(traces.length, j -> Fourier.spectrum(traces[j], length))) {
            for (int k = 1; k < power.length; k++) {
                power[k] += spectrum[2 * k] * spectrum[2 * k] + spectrum[2 * k + 1] * spectrum[2 * k + 1];
            }
        }
        double floor = Numbers.quantile(power, 0.3);
        double moment = 0;
        double total = 0;
        // The lowest bins hold drift, not waves.
        for (int k = 4; k < power.length; k++) {
            double above = Math.max(0, power[k] - 1.3 * floor);
            moment += k * above;
            total += above;
        }
        return (total > 0 ? moment / total : length / 4.0) / (length * time.step());
    }

    /** The power of time by which the strongest events weaken, measured on the near half of the cable. */
    public static double decayPower(List<Gather> gathers, double frequency) {
        Axis time = gathers.get(0).time();
        int window = (int) Math.max(1, Math.max(time.count() / 10.0, 4 / (frequency * time.step())));
        double[] peaks = new double[Math.max(1, time.count() / window)];
        for (Gather gather : gathers) {
            for (int j = 0; j < (gather.fold() + 1) / 2; j++) {
                float[] trace = gather.traces()[j];
                for (int w = 0; w < peaks.length; w++) {
                    float peak = 0;
                    for (int i = w * window; i < Math.min(trace.length, (w + 1) * window); i++) {
                        peak = Math.max(peak, Math.abs(trace[i]));
                    }
                    peaks[w] += peak;
                }
            }
        }
        // The median slope of log amplitude against log time, from the strongest window on.
        int strongest = IntStream.range(0, peaks.length)
                .reduce((a, b) -> peaks[b] > peaks[a] ? b : a)
                .orElse(0);
        double from = time.at((strongest + 0.5) * window);
        double[] slopes = IntStream.range(strongest + 1, peaks.length)
                .filter(w -> peaks[w] > 0 && from > 0)
                .mapToDouble(w -> StrictMath.log(peaks[strongest] / peaks[w])
                        / StrictMath.log(time.at((w + 0.5) * window) / from))
                .toArray();
        // The lower quartile, because windows that hold no event fall faster than the events do.
        return slopes.length == 0 ? 0 : Numbers.clamp(Numbers.quantile(slopes, 0.25), 0, STEEPEST_DECAY);
    }
}
