package beamvel.seismic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.work.Team;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeaderTableTest {
    private static final int TRACES = 7000;
    private static final int SAMPLES = 20;

    /** A field may vary in all of the stretches that threads scan, in one, between them only, or nowhere. */
    private static final Map<HeaderField, IntUnaryOperator> FIELDS = Map.of(
            HeaderField.CDP, trace -> trace,
            HeaderField.OFFSET, trace -> trace == 5000 ? 9 : 100,
            HeaderField.SOURCE_X, trace -> trace / 2048 % 2,
            HeaderField.RECEIVER_X, trace -> 7);

    @Test
    void aScanInPartsGivesEveryTraceItsOwnHeader(@TempDir Path folder) {
        int length = FileLayout.TRACE_HEADER_BYTES + Float.BYTES * SAMPLES;
        ByteBuffer bytes = ByteBuffer.allocate(FileHeader.BYTES + TRACES * length)
                .putShort(FileHeader.INTERVAL, (short) 4000)
                .putShort(FileHeader.SAMPLES, (short) SAMPLES)
                .putShort(FileHeader.FORMAT, (short) SampleFormat.IEEE_FLOAT.code());
        for (int trace = 0; trace < TRACES; trace++) {
            int start = FileHeader.BYTES + trace * length;
            bytes.putShort(start + FileLayout.TRACE_SAMPLES_AT, (short) SAMPLES);
            for (var field : FIELDS.entrySet()) {
                bytes.putInt(
                        start + field.getKey().position() - 1, field.getValue().applyAsInt(trace));
            }
        }
        try (SeismicFile file = SeismicFile.open(Made.write(folder.resolve("line.sgy"), bytes.array()))) {
            HeaderTable table = new Team(3).call(() -> new HeaderTable(List.of(file, file), Map.of()));
            FIELDS.forEach((field, value) -> {
                for (int trace = 0; trace < 2 * TRACES; trace++) {
                    assertEquals(value.applyAsInt(trace % TRACES), table.get(field, trace));
                }
            });
        }
    }
}
