package beamvel.seismic;

import java.util.List;

/**
 * A count of every sample of some files.
 *
 * @param absoluteSum over the finite samples
 */
public record Amplitudes(long samples, long notFinite, double absoluteSum) {
    public static Amplitudes of(List<TraceFile> files) {
        long samples = 0;
        long notFinite = 0;
        double sum = 0;
        for (TraceFile file : files) {
            for (int trace = 0; trace < file.traces(); trace++) {
                for (float sample : file.rawSamples(trace)) {
                    samples++;
                    if (Float.isFinite(sample)) {
                        sum += Math.abs(sample);
                    } else {
                        notFinite++;
                    }
                }
            }
        }
        return new Amplitudes(samples, notFinite, sum);
    }

    public double meanAbsolute() {
        return absoluteSum / (double) samples;
    }
}
