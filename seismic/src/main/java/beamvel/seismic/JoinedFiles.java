package beamvel.seismic;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Splits SEG-Y files that were joined end to end, each with its file headers. */
final class JoinedFiles {
    private JoinedFiles() {}

    /** The files within a source; just the source if its traces do not lead to another file header. */
    static List<ByteSource> partsOf(ByteSource source) {
        List<ByteSource> parts = new ArrayList<>();
        long start = 0;
        for (long next = nextHeader(source, 0); next > 0; next = nextHeader(source, next)) {
            parts.add(source.part(start, next, source.name() + ", part " + (parts.size() + 1)));
            Limits.require(source.name(), "the number of joined files", parts.size(), Limits.FILES, "Split the line.");
            start = next;
        }
        parts.add(
                start == 0
                        ? source
                        : source.part(start, source.size(), source.name() + ", part " + (parts.size() + 1)));
        return parts;
    }

    /** Whether file headers could pass for traces of this layout, so that the file's size does not betray them. */
    static boolean mayHideIn(FileLayout layout) {
        return layout.segy() && FileHeader.BYTES % (layout.startOf(1) - layout.startOf(0)) == 0;
    }

    /** Where the file that starts at {@code start} is followed by another; 0 if it is not. */
    private static long nextHeader(ByteSource source, long start) {
        Optional<FileHeader> found = headerAt(source, start);
        if (found.isEmpty()) {
            return 0;
        }
        FileHeader header = found.get();
        long traceBytes = header.traceHeaderSizes()[0]
                + (long) header.samples()
                        * SampleFormat.ofCode(header.formatCode()).orElseThrow().bytes();
        long first = start + header.firstTraces()[0];
        if (first + traceBytes > source.size()) {
            return 0;
        }
        int usual = lengthAndInterval(source, first);
        for (long at = first + traceBytes; at + FileHeader.BYTES <= source.size(); at += traceBytes) {
            if (usual == 0 || lengthAndInterval(source, at) != usual) {
                if (headerAt(source, at)
                        .filter(next -> next.interval() == header.interval())
                        .isPresent()) {
                    return at;
                }
                if (usual != 0) {
                    return 0;
                }
            }
        }
        return 0;
    }

    private static int lengthAndInterval(ByteSource source, long trace) {
        return source.read(trace + FileLayout.TRACE_SAMPLES_AT, Integer.BYTES, ByteOrder.BIG_ENDIAN)
                .getInt();
    }

    private static Optional<FileHeader> headerAt(ByteSource source, long at) {
        if (at + FileHeader.BYTES > source.size()) {
            return Optional.empty();
        }
        ByteSource rest = source.part(at, source.size(), source.name());
        return Stream.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)
                .map(order -> new FileHeader(rest, order))
                .filter(header -> SampleFormat.ofCode(header.formatCode()).isPresent() && header.samples() > 0)
                .findFirst();
    }
}
