package beamvel.seismic;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The first 3600 bytes of a file, taken as SEG-Y in one byte order. Positions count from 0. */
final class FileHeader {
    static final int TEXT_BYTES = 3200;
    static final int BYTES = 3600;
    static final int INTERVAL = 3216;
    static final int SAMPLES = 3220;
    static final int FORMAT = 3224;
    static final int MEASUREMENT_SYSTEM = 3254;
    static final int REVISION = 3500;

    private static final int EXTENDED_SAMPLES = 3268;
    private static final int EXTENDED_INTERVAL = 3272;
    private static final int BYTE_ORDER_MARK = 3296;
    private static final int EXTENDED_TEXTS = 3504;
    private static final int EXTRA_TRACE_HEADERS = 3506;
    private static final int TRACES = 3512;
    private static final int FIRST_TRACE = 3520;
    private static final int TRAILERS = 3528;

    private static final int MOST_TEXTS = 1000;
    private static final int MOST_EXTRA_HEADERS = 100;

    private final ByteSource file;
    private final ByteBuffer bytes;

    FileHeader(ByteSource file, ByteOrder order) {
        this.file = file;
        bytes = file.read(0, BYTES, order);
    }

    ByteOrder order() {
        return bytes.order();
    }

    int formatCode() {
        return bytes.getShort(FORMAT);
    }

    int samples() {
        return bytes.getChar(SAMPLES);
    }

    int interval() {
        return bytes.getChar(INTERVAL);
    }

    boolean feet() {
        return bytes.getShort(MEASUREMENT_SYSTEM) == 2;
    }

    /** Empty if the field is unset. */
    Optional<Boolean> statesFeet() {
        int system = bytes.getShort(MEASUREMENT_SYSTEM);
        return system == 1 || system == 2 ? Optional.of(feet()) : Optional.empty();
    }

    /** Revision 0 leaves the trace header's bytes from 181 on to private use. */
    boolean revision0() {
        return bytes.getShort(REVISION) == 0;
    }

    /** A two-byte field of the binary header. */
    int field(int at) {
        return bytes.getShort(at);
    }

    /** Writers disagree on the order of the revision's two bytes. */
    private boolean revision2() {
        return bytes.get(REVISION) == 2 || (bytes.get(REVISION) == 0 && bytes.get(REVISION + 1) == 2);
    }

    /** Only with the byte-order mark are revision 2 fields surely meant, rather than left-over bytes. */
    boolean surelyRevision2() {
        return revision2() && bytes.getInt(BYTE_ORDER_MARK) == 0x01020304;
    }

    long extendedSamples() {
        return revision2() ? Integer.toUnsignedLong(bytes.getInt(EXTENDED_SAMPLES)) : 0;
    }

    /** In microseconds; 0 if there is none. */
    double extendedInterval() {
        double micros = bytes.getDouble(EXTENDED_INTERVAL);
        return revision2() && micros >= 0.01 && micros <= 1e6 ? micros : 0;
    }

    /** 0 if the file does not say. */
    double statedTraces() {
        long traces = surelyRevision2() ? bytes.getLong(TRACES) : 0;
        return traces < 0 ? traces + 0x1p64 : (double) traces;
    }

    /** Where the first trace may start, likeliest first. */
    long[] firstTraces() {
        int texts = bytes.getShort(EXTENDED_TEXTS);
        return LongStream.of(
                        revision2() ? bytes.getLong(FIRST_TRACE) : 0,
                        texts == -1 ? afterEndText() : BYTES + (long) TEXT_BYTES * texts,
                        BYTES)
                .filter(start -> start >= BYTES && start <= file.size())
                .distinct()
                .toArray();
    }

    private long afterEndText() {
        for (int i = 0; i < MOST_TEXTS && BYTES + (i + 1L) * TEXT_BYTES <= file.size(); i++) {
            String text = textAt(BYTES + (long) i * TEXT_BYTES);
            if (text.replace(" ", "").toLowerCase(Locale.ROOT).contains("((seg:endtext))")) {
                return BYTES + (i + 1L) * TEXT_BYTES;
            }
        }
        return 0;
    }

    /** The possible sizes of a trace's headers. Revision 2.0 counts them in four bytes, and 2.1 in two. */
    int[] traceHeaderSizes() {
        return (revision2()
                        ? IntStream.of(bytes.getChar(EXTRA_TRACE_HEADERS), bytes.getInt(EXTRA_TRACE_HEADERS), 0)
                        : IntStream.of(0))
                .filter(extra -> extra >= 0 && extra <= MOST_EXTRA_HEADERS)
                .distinct()
                .map(extra -> (1 + extra) * FileLayout.TRACE_HEADER_BYTES)
                .toArray();
    }

    /** Where the traces may end. */
    long[] ends() {
        long trailers = revision2() ? (long) TEXT_BYTES * bytes.getInt(TRAILERS) : 0;
        return trailers > 0 && trailers < file.size()
                ? new long[] {file.size() - trailers, file.size()}
                : new long[] {file.size()};
    }

    String text() {
        return textAt(0);
    }

    /** EBCDIC shows in its spaces and letters, which are "@" and beyond ASCII. */
    private String textAt(long start) {
        byte[] text = new byte[TEXT_BYTES];
        file.read(start, TEXT_BYTES, order()).get(text);
        int ebcdicLead = 0;
        for (byte code : text) {
            ebcdicLead += code < 0 || code == '@' ? 1 : code == 0 ? 0 : -1;
        }
        return new String(text, ebcdicLead > 0 ? Charset.forName("IBM037") : StandardCharsets.ISO_8859_1);
    }
}
