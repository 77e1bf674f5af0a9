package beamvel.benchmarks.jobs;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.seismic.ReadOptions;
import beamvel.seismic.Survey;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;

/** Writes a line as little-endian SU, sorted by midpoint and offset. */
final class SortedSu {
    private static final int HEADER = 240;

    private SortedSu() {}

    static void write(Path line, OutputStream out) throws IOException {
        try (Survey survey = Survey.open(List.of(line), ReadOptions.NONE)) {
            Axis time = survey.line().time();
            ByteBuffer trace = ByteBuffer.allocate(HEADER + Float.BYTES * time.count())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putShort(28, (short) 1)
                    .putShort(70, (short) -100)
                    .putShort(114, (short) time.count())
                    .putShort(116, (short) Math.round(1e6 * time.step()));
            for (int index = 0; index < survey.line().count(); index++) {
                Gather gather = survey.read(index);
                for (int j = 0; j < gather.fold(); j++) {
                    double midpoint = gather.midpoints()[j];
                    double halfOffset = gather.halfOffsets()[j];
                    trace.putInt(20, index + 1)
                            .putInt(36, (int) Math.round(2 * halfOffset))
                            .putInt(72, (int) Math.round(100 * (midpoint - halfOffset)))
                            .putInt(80, (int) Math.round(100 * (midpoint + halfOffset)))
                            .asFloatBuffer()
                            .put(HEADER / Float.BYTES, gather.traces()[j]);
                    out.write(trace.array());
                }
            }
        }
    }
}
