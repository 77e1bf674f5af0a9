package beamvel.core.signal;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import java.util.Arrays;

/**
 * A gather of analytic (complex) traces, sampled finely enough for linear interpolation. Their modulus is the
 * envelope, so one sample measures coherence over a whole wavelet, whatever its phase.
 *
 * @param traces real and imaginary parts in turn
 */
public record AnalyticGather(Axis time, double[] midpoints, double[] halfOffsets, float[][] traces) {
    /** Linear interpolation then loses at most 4 % of amplitude at the dominant frequency, and no phase. */
    private static final double SAMPLES_PER_PERIOD = 11;

    /** Keeps the band from about a quarter of the dominant {@code frequency} to three times it. */
    public static AnalyticGather of(Gather gather, double frequency) {
        Axis time = gather.time();
        int length = Fourier.lengthFor(time.count() + (int) Math.min(time.count(), 2 / (frequency * time.step())));
        double duration = length * time.step();
        int fineLength = Fourier.lengthFor((int) Math.ceil(duration * frequency * SAMPLES_PER_PERIOD));
        Axis fine =
                new Axis(1 + (int) ((time.count() - 1L) * fineLength / length), time.origin(), duration / fineLength);
        float[] filter = new float[Math.min(length, fineLength) / 2];
        for (int k = 1; k < filter.length; k++) {
            double relative = k / (duration * frequency);
            filter[k] = (float) (2.0 / length * Numbers.ramp(relative, 0.1, 0.4) * Numbers.ramp(relative, 3.2, 2.2));
        }
        float[][] traces = new float[gather.fold()][];
        float[] work = new float[2 * fineLength];
        for (int j = 0; j < traces.length; j++) {
            float[] spectrum = Fourier.spectrum(gather.traces()[j], length);
            Arrays.fill(work, 0);
            for (int i = 2; i < 2 * filter.length; i++) {
                work[i] = spectrum[i] * filter[i / 2];
            }
            Fourier.plan(fineLength).complexInverse(work, false);
            traces[j] = Arrays.copyOf(work, 2 * fine.count());
        }
        return new AnalyticGather(fine, gather.midpoints(), gather.halfOffsets(), traces);
    }

    public int fold() {
        return traces.length;
    }
}
