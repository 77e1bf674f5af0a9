package beamvel.seismic;

import java.nio.ByteOrder;

/**
 * Where the traces of a file are and how they are coded.
 *
 * @param segy false for Seismic Unix, which has no file headers
 * @param samples of the longest trace
 * @param interval seconds between samples; 0 if that is not known
 * @param headerBytes the bytes before each trace's samples
 * @param starts where each trace starts and the last one ends; empty when all have the same length
 */
public record FileLayout(
        boolean segy,
        ByteOrder order,
        SampleFormat format,
        int samples,
        double interval,
        long firstTrace,
        int headerBytes,
        int traces,
        long[] starts) {
    static final int TRACE_HEADER_BYTES = 240;
    /** Where a trace header has its number of samples, and after that its interval. */
    static final int TRACE_SAMPLES_AT = 114;

    /** As many traces of equal length as fit before {@code end}. */
    static FileLayout filling(
            boolean segy, ByteOrder order, SampleFormat format, int samples, long first, int headerBytes, long end) {
        long traces = Math.max(0, end - first) / (headerBytes + (long) samples * format.bytes());
        return new FileLayout(
                segy,
                order,
                format,
                samples,
                0,
                first,
                headerBytes,
                (int) Math.min(traces, Integer.MAX_VALUE),
                new long[0]);
    }

    FileLayout withInterval(double seconds) {
        return new FileLayout(segy, order, format, samples, seconds, firstTrace, headerBytes, traces, starts);
    }

    long startOf(int trace) {
        return starts.length > 0 ? starts[trace] : firstTrace + trace * (headerBytes + (long) samples * format.bytes());
    }

    long end() {
        return startOf(traces);
    }
}
