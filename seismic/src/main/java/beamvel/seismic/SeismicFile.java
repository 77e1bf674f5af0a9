package beamvel.seismic;

import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.seismic.ReadOptions.Coding;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** An open SEG-Y or SU file. Traces are read on demand, from any thread. */
public final class SeismicFile implements AutoCloseable {
    private static final int BLOCK_BYTES = 1 << 18;
    /** Headers further apart than this are quicker to fetch one by one. */
    private static final int FAR_APART = 1 << 15;

    private final ByteSource source;
    private final FileLayout layout;
    private final SampleInterval stated;
    private final List<Warning> warnings = new ArrayList<>();

    private SeismicFile(ByteSource source, Coding coding) {
        this.source = source;
        FileLayout found = LayoutDetector.detect(source, coding, warnings::add);
        stated = SampleInterval.of(source, found);
        layout = found.withInterval(coding.interval().orElse(stated.chosen() / 1e6));
        if (stated.disputed() && stated.chosen() > 0 && coding.interval().isEmpty()) {
            warnings.add(new Warning(
                    Text.format("In %s %s; %s is used.", source.name(), stated.dispute(), Text.number(stated.chosen())),
                    "If that is wrong, give it in seconds with input.interval."));
        }
    }

    public static SeismicFile open(Path path) {
        return open(path, Coding.AS_STATED);
    }

    public static SeismicFile open(Path path, Coding coding) {
        ByteSource source = new ByteSource(path);
        try {
            return new SeismicFile(source, coding);
        } catch (RuntimeException e) {
            source.close();
            throw e;
        }
    }

    /** Identifies a file's content, wherever it lies: two independent checksums of all its bytes. */
    public static String fingerprint(Path path) {
        CRC32C first = new CRC32C();
        CRC32 second = new CRC32();
        ByteBuffer block = ByteBuffer.allocateDirect(BLOCK_BYTES);
        try (ByteSource source = new ByteSource(path)) {
            for (long at = 0; at < source.size(); at += BLOCK_BYTES) {
                first.update(source.fill(block, at, (int) Math.min(BLOCK_BYTES, source.size() - at)));
                second.update(block.rewind());
            }
        }
        return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
    }

    public String name() {
        return source.name();
    }

    public FileLayout layout() {
        return layout;
    }

    public List<TraceHeader> headers() {
        HeaderTable table = new HeaderTable(List.of(this), Map.of());
        return IntStream.range(0, table.count())
                .mapToObj(trace -> new TraceHeader(
                        table.get(HeaderField.CDP, trace),
                        table.point(HeaderField.SOURCE_X, HeaderField.SOURCE_Y, trace)))
                .toList();
    }

    SampleInterval statedInterval() {
        return stated;
    }

    List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    Optional<FileHeader> fileHeader() {
        return layout.segy() ? Optional.of(new FileHeader(source, layout.order())) : Optional.empty();
    }

    /** Gives each trace's header in turn, in an array that is reused. */
    void forEachHeader(Consumer<byte[]> action) {
        byte[] header = new byte[FileLayout.TRACE_HEADER_BYTES];
        ByteBuffer block = ByteBuffer.allocateDirect(
                layout.startOf(1) - layout.startOf(0) > FAR_APART ? header.length : BLOCK_BYTES);
        long blockStart = 0;
        block.limit(0);
        for (int trace = 0; trace < layout.traces(); trace++) {
            long start = layout.startOf(trace);
            if (start + header.length > blockStart + block.limit()) {
                blockStart = start;
                source.fill(block, start, (int) Math.min(block.capacity(), source.size() - start));
            }
            block.get((int) (start - blockStart), header);
            action.accept(header);
        }
    }

    ByteBuffer headerBytes(int trace) {
        return source.read(layout.startOf(trace), FileLayout.TRACE_HEADER_BYTES, layout.order());
    }

    ByteBuffer sampleBytes(int trace) {
        long start = layout.startOf(trace) + layout.headerBytes();
        return source.read(start, (int) (layout.startOf(trace + 1) - start), layout.order());
    }

    /** The samples as they are stored, finite or not. */
    public float[] rawSamples(int trace) {
        return layout.format().decode(sampleBytes(trace));
    }

    /** The samples of a trace; those that are not finite become zero. */
    public float[] samples(int trace) {
        float[] samples = rawSamples(trace);
        for (int i = 0; i < samples.length; i++) {
            if (!Float.isFinite(samples[i])) {
                samples[i] = 0;
            }
        }
        return samples;
    }

    @Override
    public void close() {
        source.close();
    }
}
