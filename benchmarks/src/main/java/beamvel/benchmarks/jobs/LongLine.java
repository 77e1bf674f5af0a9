package beamvel.benchmarks.jobs;

import beamvel.seismic.SeismicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies of a survey end to end, each one shot step after the last. The survey is big-endian SEG-Y in shot order. */
final class LongLine {
    private static final int FILE_HEADER = 3600;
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
