package beamvel.seismic;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** An open SEG-Y or SU file. Traces are read on demand, from any thread. */
public final class SeismicFile implements AutoCloseable {
    private static final int CHUNK_BYTES = 1 << 20;

    private final ByteSource source;
    private final FileLayout layout;

    private SeismicFile(ByteSource source, FileLayout layout) {
        this.source = source;
        this.layout = layout;
    }

    public static SeismicFile open(Path path) {
        ByteSource source = new ByteSource(path);
        try {
            return new SeismicFile(source, LayoutDetector.detect(source));
        } catch (RuntimeException e) {
            source.close();
            throw e;
        }
    }

    /** Identifies a file's content, wherever it lies: two independent checksums of all its bytes. */
    public static String fingerprint(Path path) {
        CRC32C first = new CRC32C();
        CRC32 second = new CRC32();
        try (ByteSource source = new ByteSource(path)) {
            for (long at = 0; at < source.size(); at += CHUNK_BYTES) {
                ByteBuffer chunk =
                        source.read(at, (int) Math.min(CHUNK_BYTES, source.size() - at), ByteOrder.BIG_ENDIAN);
                first.update(chunk);
                second.update(chunk.rewind());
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
        return IntStream.range(0, layout.traces())
                .mapToObj(trace -> TraceHeader.parse(
                        source.read(layout.startOf(trace), LayoutDetector.TRACE_HEADER_BYTES, layout.order())))
                .toList();
    }

    /** The samples of a trace; those that are not finite become zero. */
    public float[] samples(int trace) {
        float[] samples = new float[layout.samples()];
        layout.format()
                .decode(
                        source.read(layout.startOf(trace), layout.traceBytes(), layout.order()),
                        layout.headerBytes(),
                        samples);
        for (int i = 0; i < samples.length; i++) {
            samples[i] = Float.isFinite(samples[i]) ? samples[i] : 0;
        }
        return samples;
    }

    public double meanAbsoluteAmplitude() {
        double sum = 0;
        for (int trace = 0; trace < layout.traces(); trace++) {
            for (float sample : samples(trace)) {
                sum += Math.abs(sample);
            }
        }
        return sum / layout.traces() / layout.samples();
    }

    @Override
    public void close() {
        source.close();
    }
}
