package beamvel.acceptance.input;

import beamvel.acceptance.SmallLine;
import beamvel.core.Gather;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A survey that a test changes and saves in its own way. It shares no code with the product's reader or writer, and
 * counts bytes from 1, as the standard does.
 */
final class SavedLine {
    static final int CDP = 21;
    static final int CODE = 29;
    static final int OFFSET = 37;
    static final int RECEIVER_ELEVATION = 41;
    static final int SOURCE_ELEVATION = 45;
    static final int SCALAR = 71;
    static final int SOURCE_X = 73;
    static final int RECEIVER_X = 81;
    static final int UNITS = 89;
    static final int DELAY = 109;
    static final int SAMPLES = 115;
    static final int INTERVAL = 117;

    /** So many samples at either end of each trace are zero, so that traces can be shifted without loss. */
    static final int MARGIN = 10;

    static final class Trace {
        final Map<Integer, Integer> fields = new TreeMap<>();
        float[] samples;

        Trace(float[] samples) {
            this.samples = samples;
        }

        int get(int position) {
            return fields.getOrDefault(position, 0);
        }

        Trace set(int position, double value) {
            fields.put(position, Math.toIntExact(Math.round(value)));
            return this;
        }

        Trace copy() {
            Trace copy = new Trace(samples.clone());
            copy.fields.putAll(fields);
            return copy;
        }

        /** Moves source and receiver to the map coordinates that a function gives for their x. */
        Trace place(int scalar, DoubleUnaryOperator east, DoubleUnaryOperator north) {
            double factor = scalar < 0 ? -scalar : 1.0 / Math.max(1, scalar);
            for (int position : new int[] {SOURCE_X, RECEIVER_X}) {
                int x = get(position);
                set(position, factor * east.applyAsDouble(x)).set(position + 4, factor * north.applyAsDouble(x));
            }
            return set(SCALAR, scalar);
        }

        /** Keeps {@code count} samples from index {@code first}, which may lie outside. */
        Trace window(int first, int count) {
            float[] old = samples;
            samples = new float[count];
            for (int i = Math.max(0, -first); i < Math.min(count, old.length - first); i++) {
                samples[i] = old[first + i];
            }
            return this;
        }

        void scale(double factor) {
            for (int i = 0; i < samples.length; i++) {
                samples[i] = (float) (samples[i] * factor);
            }
        }
    }

    List<Trace> traces = new ArrayList<>();
    ByteOrder order = ByteOrder.BIG_ENDIAN;
    int format = 5;
    int micros = 4000;
    boolean su;
    Charset text = Charset.forName("IBM037");
    int extendedTexts;
    int extraHeaders;
    /** Has the last word on the 3600 bytes of the file header. */
    Consumer<ByteBuffer> fileHeader = header -> {};

    /** The small line in CDP order, with samples that are whole numbers and fit 16 bits. */
    static SavedLine clean() {
        List<Gather> gathers = SmallLine.LINE.gathers();
        double peak = gathers.stream()
                .flatMap(gather -> Arrays.stream(gather.traces()))
                .flatMapToDouble(trace -> IntStream.range(0, trace.length).mapToDouble(i -> Math.abs(trace[i])))
                .max()
                .orElseThrow();
        SavedLine line = new SavedLine();
        for (int g = 0; g < gathers.size(); g++) {
            Gather gather = gathers.get(g);
            for (int j = 0; j < gather.fold(); j++) {
                float[] samples = new float[gather.time().count()];
                for (int i = MARGIN; i < samples.length - MARGIN; i++) {
                    samples[i] = (float) Math.round(gather.traces()[j][i] * 30_000 / peak);
                }
                line.add(g + 1, gather.midpoints()[j], 2 * gather.halfOffsets()[j], samples);
            }
        }
        return line;
    }

    /** Six gathers of four traces of noise, 25 m apart. */
    static SavedLine noise(int samples, long seed) {
        Random random = new Random(seed);
        SavedLine line = new SavedLine();
        for (int trace = 0; trace < 24; trace++) {
            float[] values = new float[samples];
            for (int i = 0; i < samples; i++) {
                values[i] = random.nextInt(128);
            }
            int gather = trace / 4;
            line.add(gather + 1, 1000 + 25 * gather, 100 + 100 * (trace % 4), values);
        }
        return line;
    }

    private void add(int cdp, double midpoint, double offset, float[] samples) {
        traces.add(new Trace(samples)
                .set(CDP, cdp)
                .set(CODE, 1)
                .set(OFFSET, offset)
                .set(SCALAR, 1)
                .set(SOURCE_X, midpoint - offset / 2)
                .set(RECEIVER_X, midpoint + offset / 2));
    }

    SavedLine each(Consumer<Trace> change) {
        traces.forEach(change);
        return this;
    }

    SavedLine with(Consumer<SavedLine> change) {
        change.accept(this);
        return this;
    }

    SavedLine header(int position, int value) {
        fileHeader = fileHeader.andThen(header -> header.putShort(position - 1, (short) value));
        return this;
    }

    SavedLine revision2(Consumer<ByteBuffer> fields) {
        fileHeader = fileHeader
                .andThen(header -> header.put(3500, (byte) 2).putInt(3296, 0x01020304))
                .andThen(fields);
        return this;
    }

    Path write(Path file) {
        try {
            return Files.write(file, bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (!su) {
            ByteBuffer header = ByteBuffer.allocate(3600).order(order).put(card("C 1 A TEST LINE"));
            header.putShort(3216, (short) micros)
                    .putShort(3220, (short) traces.get(0).samples.length)
                    .putShort(3224, (short) format)
                    .putShort(3504, (short) extendedTexts);
            fileHeader.accept(header);
            out.writeBytes(header.array());
            for (int i = 1; i <= extendedTexts; i++) {
                out.writeBytes(card(i == extendedTexts ? "((SEG: EndText))" : "((Test: Notes))"));
            }
        }
        traces.forEach(trace -> out.writeBytes(encode(trace)));
        return out.toByteArray();
    }

    private byte[] card(String start) {
        return (start + " ".repeat(3200 - start.length())).getBytes(text);
    }

    private byte[] encode(Trace trace) {
        ByteBuffer bytes = ByteBuffer.allocate(240 * (1 + extraHeaders) + 8 * trace.samples.length)
                .order(order);
        bytes.putShort(SAMPLES - 1, (short) trace.samples.length).putShort(INTERVAL - 1, (short) micros);
        trace.fields.forEach((position, value) -> {
            if (List.of(CODE, 69, SCALAR, 215).contains(position) || (position >= UNITS && position < 181)) {
                bytes.putShort(position - 1, value.shortValue());
            } else {
                bytes.putInt(position - 1, value);
            }
        });
        bytes.position(240 * (1 + extraHeaders));
        for (float sample : trace.samples) {
            switch (format) {
                case 1 -> bytes.putInt(ibm(sample));
                case 5 -> bytes.putFloat(sample);
                case 6 -> bytes.putDouble(sample);
                case 8, 16 -> putInteger(bytes, sample, 1);
                case 3, 11 -> putInteger(bytes, sample, 2);
                case 7, 15 -> putInteger(bytes, sample, 3);
                case 2, 10 -> putInteger(bytes, sample, 4);
                default -> putInteger(bytes, sample, 8);
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private void putInteger(ByteBuffer bytes, float sample, int size) {
        for (int i = 0; i < size; i++) {
            bytes.put((byte) ((long) sample >> (8 * (order.equals(ByteOrder.BIG_ENDIAN) ? size - 1 - i : i))));
        }
    }

    static int ibm(float sample) {
        if (sample == 0) {
            return 0;
        }
        int exponent = Math.floorDiv(Math.getExponent(sample), 4) + 1;
        int fraction = (int) Math.scalb((double) Math.abs(sample), 24 - 4 * exponent);
        return (sample < 0 ? Integer.MIN_VALUE : 0) | (exponent + 64) << 24 | fraction;
    }
}
