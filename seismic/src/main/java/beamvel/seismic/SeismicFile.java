package beamvel.seismic;

import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.work.Span;
import beamvel.seismic.ReadOptions.Coding;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** An open SEG-Y or SU file. Traces are read on demand, from any thread. */
public final class SeismicFile implements TraceFile, AutoCloseable {
    private static final int BLOCK_BYTES = 1 << 18;
    /** Headers further apart than this are quicker to fetch one by one. */
    private static final int FAR_APART = 1 << 15;

    /** One for each thread, since direct memory is slow to get and a line may have many thousands of files. */
    private static final ThreadLocal<ByteBuffer> BLOCK =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(BLOCK_BYTES));

    private final ByteSource source;
    private final FileLayout layout;
    private final SampleInterval stated;
    private final List<Warning> warnings = new ArrayList<>();

    private final ByteOrder sampleOrder;
    private final Runnable closer;

    /** A file whose source is closed by its caller. */
    SeismicFile(ByteSource source, Coding coding) {
        this(source, coding, () -> {});
    }

    private SeismicFile(ByteSource source, Coding coding, Runnable closer) {
        this.source = source;
        this.closer = closer;
        FileLayout found = LayoutDetector.detect(source, coding, warnings::add);
        stated = SampleInterval.of(source, found);
        layout = found.withInterval(coding.interval().orElse(stated.chosen() / 1e6));
        if (stated.disputed() && stated.chosen() > 0 && coding.interval().isEmpty()) {
            warnings.add(new Warning(
                    Text.format("In %s %s; %s is used.", source.name(), stated.dispute(), Text.number(stated.chosen())),
                    "If that is wrong, give it in seconds with input.interval."));
        }
        sampleOrder = SampleOrder.of(source, layout);
        if (!sampleOrder.equals(layout.order())) {
            warnings.add(new Warning(
                    "In " + source.name()
                            + " the samples have the opposite byte order to the headers, and are read in theirs.",
                    "Check the program that swapped the file's bytes."));
        }
    }

    public static SeismicFile open(Path path) {
        return open(path, Coding.AS_STATED);
    }

    public static SeismicFile open(Path path, Coding coding) {
        Unpacker unpacker = new Unpacker();
        Runnable closer = unpacker::close;
        try {
            ByteSource source = unpacker.open(path);
            closer = () -> {
                source.close();
                unpacker.close();
            };
            return new SeismicFile(source, coding, closer);
        } catch (RuntimeException e) {
            closer.run();
            throw e;
        }
    }

    /** Identifies a file's content, wherever it lies: two independent checksums of all its bytes. */
    public static String fingerprint(Path path) {
        CRC32C first = new CRC32C();
        CRC32 second = new CRC32();
        ByteBuffer block = BLOCK.get();
        try (ByteSource source = new ByteSource(path)) {
            for (long at = 0; at < source.size(); at += BLOCK_BYTES) {
                first.update(source.fill(block, at, (int) Math.min(BLOCK_BYTES, source.size() - at)));
                second.update(block.rewind());
            }
        }
        return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
    }

    @Override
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

    @Override
    public Description description() {
        return new Description(
                layout.segy() ? "SEG-Y" : "SU",
                layout.format().code(),
                layout.format().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                layout.order());
    }

    @Override
    public int traces() {
        return layout.traces();
    }

    @Override
    public int sampleCount() {
        return layout.samples();
    }

    @Override
    public double interval() {
        return layout.interval();
    }

    @Override
    public Optional<Boolean> statesFeet() {
        return fileHeader().flatMap(FileHeader::statesFeet);
    }

    @Override
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    Optional<FileHeader> fileHeader() {
        return layout.segy() ? Optional.of(new FileHeader(source, layout.order())) : Optional.empty();
    }

    @Override
    public void forEachHeader(Map<HeaderField, Integer> positions, Span traces, Consumer<int[]> action) {
        HeaderField[] fields = HeaderField.values();
        int[] at = new int[fields.length];
        Arrays.setAll(at, f -> positions.getOrDefault(fields[f], fields[f].positionIn(layout)) - 1);
        int[] values = new int[fields.length];
        int header = FileLayout.TRACE_HEADER_BYTES;
        int blockBytes = layout.startOf(1) - layout.startOf(0) > FAR_APART ? header : BLOCK_BYTES;
        ByteBuffer block = BLOCK.get().order(layout.order()).limit(0);
        long blockStart = 0;
        for (int trace = traces.first(); trace <= traces.last(); trace++) {
            long start = layout.startOf(trace);
            if (start + header > blockStart + block.limit()) {
                blockStart = start;
                source.fill(block, start, (int) Math.min(blockBytes, source.size() - start));
            }
            int first = (int) (start - blockStart);
            for (int f = 0; f < at.length; f++) {
                values[f] = at[f] < 0
                        ? 0
                        : fields[f].bytes() == Short.BYTES
                                ? block.getShort(first + at[f])
                                : block.getInt(first + at[f]);
            }
            action.accept(values);
        }
    }

    ByteBuffer headerBytes(int trace) {
        return source.read(layout.startOf(trace), FileLayout.TRACE_HEADER_BYTES, layout.order());
    }

    ByteBuffer sampleBytes(int trace) {
        long start = layout.startOf(trace) + layout.headerBytes();
        return source.read(start, (int) (layout.startOf(trace + 1) - start), sampleOrder);
    }

    @Override
    public float[] rawSamples(int trace) {
        return layout.format().decode(sampleBytes(trace));
    }

    @Override
    public void close() {
        closer.run();
    }
}
