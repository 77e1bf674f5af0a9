package beamvel.seismic;

import java.nio.ByteOrder;

/**
 * Where the traces of a file are and how they are coded.
 *
 * @param segy false for Seismic Unix, which has no file headers
 * @param interval seconds between samples, or 0 if the file states none
 * @param headerBytes the bytes before each trace's samples
 */
public record FileLayout(
        boolean segy,
        ByteOrder order,
        SampleFormat format,
        int samples,
        double interval,
        long firstTrace,
        int headerBytes,
        int traces) {
    int traceBytes() {
        return headerBytes + samples * format.bytes();
    }

    long startOf(int trace) {
        return firstTrace + (long) trace * traceBytes();
    }
}
