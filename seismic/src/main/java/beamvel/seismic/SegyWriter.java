package beamvel.seismic;

import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.core.model.Ground;
import beamvel.core.work.Team;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Writes big-endian SEG-Y revision 1 with IEEE samples. */
public final class SegyWriter {
    // VelocityReader knows our own files by these phrases.
    static final String SIGNATURE = "beamvel: ";
    static final String IN_METRES = "Depth in metres from 0; the sample interval is in millimetres";
    static final String IN_FEET = "Depth in feet from 0; the sample interval is in thousandths of a foot";
    static final String UNMAPPED = "The input had no coordinates: X is metres along the line";

    private static final String IN_SECONDS = "Two-way time from 0; the sample interval is in microseconds";
    private static final String PRESTACK = "Prestack traces; coordinates and offsets in metres";
    private static final int BLOCK_BYTES = 1 << 20;
    private static final int CARDS = 40;
    private static final int CARD_TEXT = 76;
    private static final int SORTING = 3228;
    private static final int FIXED_LENGTH = 3502;
    private static final int RECEIVER_DATUM = 52;
    private static final int SOURCE_DATUM = 56;
    private static final int INLINE = 188;
    private static final int CROSSLINE = 192;

    private final OutputStream out;
    private final StoredAxis axis;
    private final MapScale scale;
    private final int scalar;
    private final boolean feet;
    private int written;

    /**
     * @param farthest the largest coordinate, in the map's unit
     * @param feet the unit that the binary header states, which is that of the depths and the heights
     */
    private SegyWriter(OutputStream out, StoredAxis axis, MapScale scale, double farthest, boolean feet) {
        this.feet = feet;
        this.out = out;
        this.axis = axis;
        this.scale = scale;
        // Centimetres, or the finest step that fits the field.
        scalar = IntStream.of(-1000, -100, -10, 1, 10, 100, 1000, 10_000)
                .skip(scale.unit().angular() ? 0 : 1)
                .filter(candidate -> stored(farthest, candidate) < Integer.MAX_VALUE)
                .findFirst()
                .orElse(10_000);
    }

    /** Whether a text header is that of a section which a run wrote. */
    static boolean isResult(String text) {
        return text.startsWith(SIGNATURE, 4) && !text.contains(PRESTACK);
    }

    /** The sample interval is in millimetres for depth, and in microseconds for time. */
    public static void write(Section section, OutputStream out) throws IOException {
        write(section, section.inDepth() ? IN_METRES : IN_SECONDS, out);
    }

    /** Writes a section whose depths are in feet. */
    public static void writeInFeet(Section section, OutputStream out) throws IOException {
        write(section, IN_FEET, out);
    }

    private static void write(Section section, String vertical, OutputStream out) throws IOException {
        LineFrame frame = section.frame();
        MapScale scale = frame.scale().orElse(MapScale.METRES);
        double farthest = Arrays.stream(section.positions())
                .mapToObj(position -> scale.toMap(frame.pointAt(position)))
                .mapToDouble(place -> Math.max(Math.abs(place.east()), Math.abs(place.north())))
                .max()
                .orElse(0);
        // The one unit field cannot serve both map and model, and other programs scale depths and velocities by it.
        boolean feet = section.inDepth()
                ? vertical.equals(IN_FEET)
                : section.title().contains(" ft/s")
                        || (scale.unit() == MapScale.Unit.FEET
                                && !section.title().contains(" m/s"));
        SegyWriter writer = new SegyWriter(
                out, StoredAxis.of(section.down(), section.inDepth() ? 1e3 : 1e6), scale, farthest, feet);
        boolean stacked = Arrays.stream(section.offsets()).allMatch(offset -> offset == 0);
        writer.fileHeader(
                section.title(),
                stacked,
                vertical,
                "CDP in bytes 21-24, and as crossline in 193-196 of inline 1 in 189-192",
                "CDP X and Y in bytes 181-188, with their scalar in 71-72",
                "Bytes 3255-3256 give the unit of depths, heights and velocities",
                frame.scale().isEmpty()
                        ? UNMAPPED
                        : "Coordinates are the input's, in "
                                + (scale.unit().angular()
                                        ? "seconds of arc"
                                        : scale.unit().name().toLowerCase(Locale.ROOT)));
        writer.writeTraces(section);
    }

    /** Another thread may make the next block while one is written. */
    private void writeTraces(Section section) throws IOException {
        int perBlock = 1 + BLOCK_BYTES / (Float.BYTES * axis.stored().count());
        List<byte[]> ready = List.of();
        for (int start = 0; start < section.count() || !ready.isEmpty(); start += perBlock) {
            List<byte[]> block = ready;
            List<byte[]> next = new ArrayList<>();
            IntStream indices = IntStream.range(start, Math.min(section.count(), start + perBlock));
            try {
                Team.together(() -> indices.forEach(i -> next.add(traceOf(section, i))), () -> writeAll(block));
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
            ready = next;
        }
    }

    private void writeAll(List<byte[]> traces) {
        try {
            for (byte[] trace : traces) {
                out.write(trace);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] traceOf(Section section, int index) {
        double position = section.positions()[index];
        Point place = section.frame().pointAt(position);
        return trace(
                section.cdps()[index],
                section.offsets()[index],
                place,
                place,
                section.samples().apply(index),
                header -> {
                    if (section.inDepth()) {
                        putGround(header, section.ground(), position);
                    }
                });
    }

    /** Writes prestack gathers of an eastward line, with CDP numbers from 1. */
    public static void write(String title, int count, GatherSource gathers, OutputStream out) throws IOException {
        SegyWriter writer = new SegyWriter(out, StoredAxis.of(gathers.read(0).time(), 1e6), MapScale.METRES, 0, false);
        writer.fileHeader(title, false, IN_SECONDS, PRESTACK);
        for (int index = 0; index < count; index++) {
            Gather gather = gathers.read(index);
            for (int j = 0; j < gather.fold(); j++) {
                double y = gather.midpoints()[j];
                double h = gather.halfOffsets()[j];
                float[] samples = gather.traces()[j];
                Station source = gather.sources()[j];
                Station receiver = gather.receivers()[j];
                double ahead = receiver.position() < source.position() ? -h : h;
                out.write(writer.trace(
                        index + 1,
                        (int) Math.round(2 * ahead),
                        new Point(y - ahead, 0),
                        new Point(y + ahead, 0),
                        Numbers.tabulate(samples.length, i -> samples[i]),
                        header -> putStations(header, source, receiver)));
            }
        }
    }

    private void fileHeader(String title, boolean stacked, String... notes) throws IOException {
        List<String> lines = new ArrayList<>();
        String text = SIGNATURE + title.replaceAll("[^ -~]", "?");
        for (int at = 0; at < text.length() && lines.size() < CARDS / 2; at += CARD_TEXT) {
            lines.add(text.substring(at, Math.min(text.length(), at + CARD_TEXT)));
        }
        lines.addAll(List.of(notes));
        lines.addAll(Collections.nCopies(CARDS - 2 - lines.size(), ""));
        lines.addAll(List.of("SEG Y REV1", "END TEXTUAL HEADER"));
        ByteBuffer header = ByteBuffer.allocate(FileHeader.BYTES);
        for (int card = 0; card < CARDS; card++) {
            header.put(Text.format("C%2d %-76.76s", card + 1, lines.get(card)).getBytes(Charset.forName("IBM037")));
        }
        out.write(header.putShort(FileHeader.INTERVAL, (short) axis.interval())
                .putShort(FileHeader.SAMPLES, (short) axis.stored().count())
                .putShort(FileHeader.FORMAT, (short) SampleFormat.IEEE_FLOAT.code())
                .putShort(SORTING, (short) (stacked ? 4 : 2))
                .putShort(FileHeader.MEASUREMENT_SYSTEM, (short) (feet ? 2 : 1))
                .putShort(FileHeader.REVISION, (short) 0x0100)
                .putShort(FIXED_LENGTH, (short) 1)
                .array());
    }

    /** The bytes of the file's next trace. */
    private byte[] trace(
            int cdp, int offset, Point source, Point receiver, double[] values, Consumer<ByteBuffer> heights) {
        double[] samples = axis.resample(values);
        ByteBuffer trace = ByteBuffer.allocate(FileLayout.TRACE_HEADER_BYTES + Float.BYTES * samples.length);
        written++;
        trace.putInt(0, written)
                .putInt(4, written)
                .putShort(FileLayout.TRACE_SAMPLES_AT, (short) samples.length)
                .putInt(INLINE, 1)
                .putInt(CROSSLINE, cdp);
        put(trace, HeaderField.CDP, cdp);
        put(trace, HeaderField.TRACE_CODE, 1);
        put(trace, HeaderField.OFFSET, offset);
        put(trace, HeaderField.COORDINATE_SCALAR, scalar);
        put(trace, HeaderField.COORDINATE_UNITS, scale.unit().angular() ? 2 : 1);
        put(trace, HeaderField.INTERVAL, axis.interval());
        put(trace, HeaderField.SOURCE_X, HeaderField.SOURCE_Y, source);
        put(trace, HeaderField.RECEIVER_X, HeaderField.RECEIVER_Y, receiver);
        put(trace, HeaderField.CDP_X, HeaderField.CDP_Y, source.halfwayTo(receiver));
        heights.accept(trace);
        trace.position(FileLayout.TRACE_HEADER_BYTES);
        for (double sample : samples) {
            trace.putFloat((float) sample);
        }
        return trace.array();
    }

    /** In hundredths of the unit that the file header names. */
    private void putGround(ByteBuffer trace, Ground ground, double position) {
        double perMetre = feet ? 100 / MapScale.FOOT : 100;
        int datum = (int) Math.round(perMetre * ground.datum());
        trace.putInt(RECEIVER_DATUM, datum).putInt(SOURCE_DATUM, datum);
        put(trace, HeaderField.RECEIVER_ELEVATION, (int) Math.round(perMetre * ground.elevationAt(position)));
        put(trace, HeaderField.ELEVATION_SCALAR, -100);
    }

    private static void putStations(ByteBuffer trace, Station source, Station receiver) {
        if (source.elevation() != 0 || source.depth() != 0 || receiver.elevation() != receiver.depth()) {
            put(trace, HeaderField.SOURCE_ELEVATION, (int) Math.round(100 * source.elevation()));
            put(trace, HeaderField.SOURCE_DEPTH, (int) Math.round(100 * source.depth()));
            put(trace, HeaderField.RECEIVER_ELEVATION, (int)
                    Math.round(100 * (receiver.elevation() - receiver.depth())));
            put(trace, HeaderField.ELEVATION_SCALAR, -100);
        }
    }

    private void put(ByteBuffer trace, HeaderField x, HeaderField y, Point metres) {
        Point place = scale.toMap(metres);
        put(trace, x, Math.toIntExact(stored(place.east(), scalar)));
        put(trace, y, Math.toIntExact(stored(place.north(), scalar)));
    }

    private static void put(ByteBuffer trace, HeaderField field, int value) {
        if (field.bytes() == Short.BYTES) {
            trace.putShort(field.position() - 1, (short) value);
        } else {
            trace.putInt(field.position() - 1, value);
        }
    }

    private static long stored(double coordinate, int scalar) {
        return Math.round(scalar < 0 ? coordinate * -scalar : coordinate / scalar);
    }
}
