package beamvel.seismic;

import beamvel.core.Warning;
import beamvel.core.work.Span;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One file of traces, in any format that is read. Traces are read on demand, from any thread. */
public interface TraceFile {
    /**
     * How a file is coded.
     *
     * @param formatCode of the samples, as the file's own standard numbers them
     */
    record Description(String type, int formatCode, String sampleType, ByteOrder order) {}

    String name();

    Description description();

    int traces();

    /** Of the longest trace. */
    int sampleCount();

    /** Seconds between samples; 0 if that is not known. */
    double interval();

    /** Whether the file says that its lengths are feet rather than metres; empty if it says neither. */
    Optional<Boolean> statesFeet();

    List<Warning> warnings();

    /**
     * Gives the header of each of some traces in turn, as values in the order of {@link HeaderField}, in an array that is
     * reused.
     *
     * @param positions as in {@link ReadOptions}
     */
    void forEachHeader(Map<HeaderField, Integer> positions, Span traces, Consumer<int[]> action);

    /** The samples as they are stored, finite or not. */
    float[] rawSamples(int trace);

    /** The samples of a trace; those that are not finite become zero. */
    default float[] samples(int trace) {
        float[] samples = rawSamples(trace);
        for (int i = 0; i < samples.length; i++) {
            if (!Float.isFinite(samples[i])) {
                samples[i] = 0;
            }
        }
        return samples;
    }
}
