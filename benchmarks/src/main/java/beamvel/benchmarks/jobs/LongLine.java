package beamvel.benchmarks.jobs;

import beamvel.core.Numbers;
import beamvel.seismic.SeismicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies of a survey end to end, each one shot step after the last. The survey is big-endian SEG-Y in shot order. */
final class LongLine {
    private static final int FILE_HEADER = 3600;
    private static final int TRACE_HEADER = 240;
    private static final int FILE_INTERVAL = 3216;
    private static final int FILE_SAMPLES = 3220;
    private static final int FORMAT = 3224;
    private static final short IEEE_FLOAT = 5;
    private static final int SAMPLES = 114;
    private static final int INTERVAL = 116;
    private static final int SINC_REACH = 8;
    private static final int RECORD = 8;
    private static final int SCALAR = 70;
    private static final int SOURCE = 72;
    private static final int RECEIVER = 80;

    private final ByteBuffer file;
    private final int traceBytes;

    private LongLine(ByteBuffer file, int traces) {
        this.file = file;
        traceBytes = (file.capacity() - FILE_HEADER) / traces;
    }

    static LongLine of(Path survey) throws IOException {
        try (SeismicFile traces = SeismicFile.open(survey)) {
            return new LongLine(
                    ByteBuffer.wrap(Files.readAllBytes(survey)),
                    traces.headers().size());
        }
    }

    /** The survey as a recorder would have written it: in floats, and so many times as finely sampled. */
    static LongLine resampled(Path survey, int factor) throws IOException {
        LongLine coarse = of(survey);
        try (SeismicFile traces = SeismicFile.open(survey)) {
            int samples = 1 + factor * (traces.sampleCount() - 1);
            short microseconds = (short) Math.round(1e6 * traces.interval() / factor);
            ByteBuffer fine = ByteBuffer.allocate(
                            FILE_HEADER + traces.traces() * (TRACE_HEADER + Float.BYTES * samples))
                    .put(coarse.file.slice(0, FILE_HEADER))
                    .putShort(FILE_INTERVAL, microseconds)
                    .putShort(FILE_SAMPLES, (short) samples)
                    .putShort(FORMAT, IEEE_FLOAT);
            double[] sinc = Numbers.tabulate(factor * SINC_REACH + 1, i -> lanczos(Math.PI * i / factor));
            for (int trace = 0; trace < traces.traces(); trace++) {
                int at = fine.position();
                fine.put(coarse.file.slice(FILE_HEADER + trace * coarse.traceBytes, TRACE_HEADER))
                        .putShort(at + SAMPLES, (short) samples)
                        .putShort(at + INTERVAL, microseconds);
                float[] known = traces.rawSamples(trace);
                for (int i = 0; i < samples; i++) {
                    double sum = 0;
                    for (int k = Math.max(0, i / factor - SINC_REACH + 1);
                            k <= Math.min(known.length - 1, i / factor + SINC_REACH);
                            k++) {
                        sum += known[k] * sinc[Math.abs(i - k * factor)];
                    }
                    fine.putFloat((float) sum);
                }
            }
            return new LongLine(fine, traces.traces());
        }
    }

    private static double lanczos(double x) {
        return x == 0 ? 1 : SINC_REACH * StrictMath.sin(x) * StrictMath.sin(x / SINC_REACH) / (x * x);
    }

    /** The fewest copies that make a file of this size. */
    int copiesFor(double bytes) {
        return (int) Math.ceil(bytes / (file.capacity() - FILE_HEADER));
    }

    /** Metres east (axis 0) or north (axis 1) from the first copy to another. The scalar must be a divisor. */
    double shiftInMetres(int copy, int axis) {
        return (double) shift(copy, axis) / -file.getShort(FILE_HEADER + SCALAR);
    }

    void write(int copies, OutputStream out) throws IOException {
        out.write(file.array(), file.arrayOffset(), FILE_HEADER);
        ByteBuffer trace = ByteBuffer.allocate(traceBytes);
        for (int copy = 0, number = 1; copy < copies; copy++) {
            for (int at = FILE_HEADER; at < file.capacity(); at += traceBytes, number++) {
                trace.put(0, file, at, traceBytes).putInt(0, number);
                add(trace, RECORD, copy * (span(RECORD) + 1));
                for (int axis = 0; axis < 2; axis++) {
                    add(trace, SOURCE + Integer.BYTES * axis, shift(copy, axis));
                    add(trace, RECEIVER + Integer.BYTES * axis, shift(copy, axis));
                }
                out.write(trace.array());
            }
        }
    }

    private int shift(int copy, int axis) {
        return (int) Math.round(copy * (span(RECORD) + 1.0) * span(SOURCE + Integer.BYTES * axis) / span(RECORD));
    }

    /** How much a header field grows from the first trace to the last. */
    private int span(int field) {
        return file.getInt(file.capacity() - traceBytes + field) - file.getInt(FILE_HEADER + field);
    }

    private static void add(ByteBuffer trace, int field, int amount) {
        trace.putInt(field, trace.getInt(field) + amount);
    }
}
