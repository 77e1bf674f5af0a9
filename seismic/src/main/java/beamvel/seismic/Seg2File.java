package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.work.Span;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A SEG-2 file (Pullan, 1990, Geophysics 55, 1260-1271): a file descriptor with a pointer to each trace, and before
 * each trace's samples a descriptor of its own. Samples are multiplied by their DESCALING_FACTOR.
 */
final class Seg2File implements TraceFile {
    private static final int FILE_ID = 0x3a55;
    private static final int TRACE_ID = 0x4422;
    /** Both kinds of descriptor have this many bytes before their pointers or strings. */
    private static final int FIXED_BYTES = 32;

    private static final int MOST_STRING_BYTES = 1 << 16;
    private static final double SHORTEST_INTERVAL = 1e-6;
    private static final String COPY_AGAIN = "Copy it again from the recorder, in binary mode.";
    private static final Map<String, Double> SMALL_UNITS = Map.of("CENTIMETERS", 0.01, "INCHES", 1 / 12.0);

    /** @param start of the descriptor */
    private record Trace(long start, int descriptorBytes, int samples, Seg2Format format, double descaling) {}

    private final ByteSource source;
    private final ByteOrder order;
    private final char terminator;
    private final String units;
    private final List<Trace> traces = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final boolean intervalGiven;
    private double interval;
    private int longest;
    private boolean hasVertical;

    /** The identifier, then revision 1 or a neighbour, in either byte order. */
    static boolean isSeg2(byte[] head) {
        if (head.length < 4) {
            return false;
        }
        ByteBuffer start = ByteBuffer.wrap(head).order(orderOf(head));
        return start.getChar(0) == FILE_ID && (start.getChar(2) <= 2 || start.getChar(2) == 0x100);
    }

    private static ByteOrder orderOf(byte[] head) {
        return head[0] == FILE_ID >> 8 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    Seg2File(ByteSource source, ReadOptions.Coding coding) {
        this.source = source;
        order = orderOf(source.head(2));
        if (source.size() < FIXED_BYTES) {
            throw refusal("the file is truncated: it ends within its SEG-2 descriptor.", COPY_AGAIN);
        }
        ByteBuffer fixed = source.read(0, FIXED_BYTES, order);
        int pointerBytes = fixed.getChar(4);
        int count = fixed.getChar(6);
        terminator = (char) fixed.get(9);
        if (count == 0 || count * Integer.BYTES > pointerBytes) {
            throw refusal(
                    Text.format(
                            "the SEG-2 descriptor is damaged: it states %d traces, and has room for %d.",
                            count, pointerBytes / Integer.BYTES),
                    COPY_AGAIN);
        }
        long stringsAt = (long) FIXED_BYTES + pointerBytes;
        if (stringsAt > source.size()) {
            throw refusal("the file is truncated: it ends within its SEG-2 trace pointers.", COPY_AGAIN);
        }
        ByteBuffer pointers = source.read(FIXED_BYTES, count * Integer.BYTES, order);
        long stringsEnd = Math.min(source.size(), Integer.toUnsignedLong(pointers.getInt(0)));
        int stringBytes = (int) Numbers.clamp((double) (stringsEnd - stringsAt), 0, MOST_STRING_BYTES);
        units = new Seg2Strings(source.read(stringsAt, stringBytes, order), 0, terminator).text("UNITS");
        intervalGiven = coding.interval().isPresent();
        interval = coding.interval().orElse(0);
        long used = stringsAt;
        while (traces.size() < count && addTrace(Integer.toUnsignedLong(pointers.getInt()))) {
            Trace trace = traces.get(traces.size() - 1);
            used += trace.descriptorBytes + trace.format.bytesOf(trace.samples);
            if (used > source.size()) {
                throw refusal("the file is damaged: its SEG-2 traces overlap.", COPY_AGAIN);
            }
        }
        if (traces.size() < count) {
            truncated(count, coding.allowTruncated());
        }
    }

    /** False if the file ends first. */
    private boolean addTrace(long start) {
        if (start + FIXED_BYTES > source.size()) {
            return false;
        }
        String which = "SEG-2 trace " + (traces.size() + 1);
        ByteBuffer fixed = source.read(start, FIXED_BYTES, order);
        int descriptorBytes = fixed.getChar(2);
        if (fixed.getChar(0) != TRACE_ID || descriptorBytes < FIXED_BYTES) {
            throw refusal(
                    "the file is damaged: the pointer to " + which + " leads to no trace descriptor.", COPY_AGAIN);
        }
        long samples = Integer.toUnsignedLong(fixed.getInt(8));
        Limits.require(name(), "the number of samples in " + which, (double) samples, Limits.SAMPLES, COPY_AGAIN);
        Seg2Format format = Seg2Format.ofCode(fixed.get(12))
                .orElseThrow(() -> refusal(
                        which + " has sample format " + fixed.get(12) + ", but the standard has only 1 to 5.",
                        COPY_AGAIN));
        if (start + descriptorBytes + format.bytesOf(samples) > source.size()) {
            return false;
        }
        Seg2Strings strings = stringsAt(start, descriptorBytes);
        noteInterval(strings.number("SAMPLE_INTERVAL", 0), which);
        double descaling = strings.number("DESCALING_FACTOR", 1);
        hasVertical |= Seg2Headers.isVertical(strings);
        longest = Math.max(longest, (int) samples);
        traces.add(new Trace(start, descriptorBytes, (int) samples, format, descaling == 0 ? 1 : descaling));
        return true;
    }

    private void noteInterval(double stated, String which) {
        if (intervalGiven || stated == 0) {
            return;
        }
        String cure = "Give the true interval in seconds, for instance --set input.interval=0.00025";
        if (stated < SHORTEST_INTERVAL) {
            throw refusal(
                    Text.format(
                            "%s is sampled every %.3g s, as no seismic trace is; radar is not read.", which, stated),
                    cure);
        }
        if (interval != 0 && interval != stated) {
            throw refusal(
                    Text.format("%s is sampled every %.6g s, but earlier ones every %.6g s.", which, stated, interval),
                    cure);
        }
        interval = stated;
    }

    private void truncated(int stated, boolean allowed) {
        String cause = Text.format(
                "%s is truncated: it has %d whole traces, but its descriptor states %d.",
                name(), traces.size(), stated);
        if (!allowed || traces.isEmpty()) {
            throw new BadInputException(
                    cause,
                    traces.isEmpty()
                            ? COPY_AGAIN
                            : "Copy it again, or use the whole traces: --set input.allow-truncated=true");
        }
        warnings.add(new Warning(cause, "Only the whole traces are used."));
    }

    private Seg2Strings stringsAt(long start, int descriptorBytes) {
        return new Seg2Strings(source.read(start, descriptorBytes, order), FIXED_BYTES, terminator);
    }

    private BadInputException refusal(String cause, String cure) {
        return new BadInputException(name() + ": " + cause, cure);
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public Description description() {
        Seg2Format format = traces.get(0).format;
        return new Description(
                "SEG-2", format.code(), format.name().toLowerCase(Locale.ROOT).replace('_', ' '), order);
    }

    @Override
    public int traces() {
        return traces.size();
    }

    @Override
    public int sampleCount() {
        return longest;
    }

    @Override
    public double interval() {
        return interval;
    }

    @Override
    public Optional<Boolean> statesFeet() {
        return switch (units) {
            case "FEET", "FT", "INCHES" -> Optional.of(true);
            case "METERS", "METRES", "METER", "M", "CENTIMETERS" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    @Override
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void forEachHeader(Map<HeaderField, Integer> positions, Span wanted, Consumer<int[]> action) {
        Seg2Headers headers =
                new Seg2Headers(ShotFolder.numberIn(source.path()), SMALL_UNITS.getOrDefault(units, 1.0), hasVertical);
        for (int i = wanted.first(); i <= wanted.last(); i++) {
            action.accept(headers.of(i, stringsAt(traces.get(i).start, traces.get(i).descriptorBytes), positions));
        }
    }

    @Override
    public float[] rawSamples(int index) {
        Trace trace = traces.get(index);
        float[] samples = trace.format.decode(
                source.read(trace.start + trace.descriptorBytes, (int) trace.format.bytesOf(trace.samples), order),
                trace.samples);
        for (int i = 0; trace.descaling != 1 && i < samples.length; i++) {
            samples[i] = (float) (samples[i] * trace.descaling);
        }
        return samples;
    }
}
