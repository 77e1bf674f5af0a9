package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells SEG-Y from SU, and big from little endian, by content alone. */
final class LayoutDetector {
    static final int TEXT_BYTES = 3200;
    static final int FILE_HEADER_BYTES = 3600;
    static final int TRACE_HEADER_BYTES = 240;

    private static final List<ByteOrder> ORDERS = List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN);

    private final ByteSource file;

    private LayoutDetector(ByteSource file) {
        this.file = file;
    }

    static FileLayout detect(ByteSource file) {
        if (file.size() == 0) {
            throw new BadInputException(file.name() + ": the file is empty.", "Copy or export it again.");
        }
        LayoutDetector detector = new LayoutDetector(file);
        List<FileLayout> candidates = Stream.concat(
                        ORDERS.stream().flatMap(order -> detector.asSegy(order).stream()),
                        ORDERS.stream().flatMap(order -> detector.asSu(order).stream()))
                .toList();
        return candidates.stream()
                .filter(layout -> layout.traces() > 0 && layout.startOf(layout.traces()) == file.size())
                .findFirst()
                .orElseThrow(() -> detector.refusal(candidates));
    }

    private Optional<FileLayout> asSegy(ByteOrder order) {
        if (file.size() < FILE_HEADER_BYTES) {
            return Optional.empty();
        }
        ByteBuffer header = file.read(0, FILE_HEADER_BYTES, order);
        int samples = header.getChar(3220);
        long firstTrace = FILE_HEADER_BYTES + (long) TEXT_BYTES * Math.max(0, header.getShort(3504));
        int stated = Math.max(0, header.getShort(3216));
        int micros = stated == 0 && firstTrace + TRACE_HEADER_BYTES <= file.size()
                ? Math.max(0, file.read(firstTrace, TRACE_HEADER_BYTES, order).getShort(116))
                : stated;
        return SampleFormat.ofCode(header.getShort(3224))
                .filter(format -> samples > 0)
                .map(format -> layout(true, order, format, samples, micros, firstTrace));
    }

    private Optional<FileLayout> asSu(ByteOrder order) {
        if (file.size() < TRACE_HEADER_BYTES) {
            return Optional.empty();
        }
        ByteBuffer header = file.read(0, TRACE_HEADER_BYTES, order);
        FileLayout layout = layout(false, order, SampleFormat.IEEE_FLOAT, header.getChar(114), header.getChar(116), 0);
        boolean repeats = layout.traces() > 1
                ? file.read(layout.startOf(1), TRACE_HEADER_BYTES, order).getInt(114) == header.getInt(114)
                : layout.traceBytes() == file.size();
        return layout.samples() > 0 && repeats ? Optional.of(layout) : Optional.empty();
    }

    private FileLayout layout(
            boolean segy, ByteOrder order, SampleFormat format, int samples, int micros, long firstTrace) {
        long traces = Math.max(0, file.size() - firstTrace) / (TRACE_HEADER_BYTES + (long) samples * format.bytes());
        return new FileLayout(segy, order, format, samples, micros / 1e6, firstTrace, TRACE_HEADER_BYTES, (int)
                Math.min(traces, Integer.MAX_VALUE));
    }

    private BadInputException refusal(List<FileLayout> candidates) {
        if (candidates.isEmpty()) {
            return new BadInputException(
                    file.name() + ": this is neither SEG-Y nor SU, in either byte order.",
                    "Give an uncompressed prestack SEG-Y or Seismic Unix file.");
        }
        FileLayout layout = candidates.get(0);
        return new BadInputException(
                Text.format(
                        "%s: the file is truncated: it has %d whole traces of %d samples, and %d bytes more.",
                        file.name(),
                        layout.traces(),
                        layout.samples(),
                        Math.max(0, file.size() - layout.startOf(layout.traces()))),
                "Copy or export it again.");
    }
}
