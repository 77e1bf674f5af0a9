package beamvel.seismic;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes SEG-2 from the standard, sharing no code with the reader. */
final class Seg2Shot {
    record Trace(double[] samples, List<String> strings) {}

    final List<Trace> traces = new ArrayList<>();
    final List<String> strings = new ArrayList<>(List.of("TRACE_SORT AS_ACQUIRED"));
    ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    int format = 4;

    Seg2Shot add(double[] samples, String... traceStrings) {
        traces.add(new Trace(samples, List.of(traceStrings)));
        return this;
    }

    Path write(Path file) {
        return Made.write(file, bytes());
    }

    byte[] bytes() {
        ByteBuffer out = ByteBuffer.allocate(1000
                        + traces.stream()
                                .mapToInt(trace -> 500 + 8 * trace.samples.length)
                                .sum())
                .order(order);
        out.putShort((short) 0x3a55)
                .putShort((short) 1)
                .putShort((short) (4 * traces.size()))
                .putShort((short) traces.size());
        out.put(new byte[] {1, 0, 0, 1, '\n', 0}).position(32 + 4 * traces.size());
        putStrings(out, strings);
        for (int i = 0; i < traces.size(); i++) {
            int start = out.position();
            out.putInt(32 + 4 * i, start).position(start + 32);
            putStrings(out, traces.get(i).strings);
            int data = out.position();
            putSamples(out, traces.get(i).samples);
            out.putShort(start, (short) 0x4422).putShort(start + 2, (short) (data - start));
            out.putInt(start + 4, out.position() - data)
                    .putInt(start + 8, traces.get(i).samples.length)
                    .put(start + 12, (byte) format);
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void putStrings(ByteBuffer out, List<String> texts) {
        texts.forEach(text -> out.putShort((short) (text.length() + 3))
                .put(text.getBytes(StandardCharsets.US_ASCII))
                .put((byte) 0));
        out.position((out.position() + 5) / 4 * 4);
    }

    private void putSamples(ByteBuffer out, double[] samples) {
        for (int i = 0; i < samples.length; i += format == 3 ? 4 : 1) {
            switch (format) {
                case 1 -> out.putShort((short) samples[i]);
                case 2 -> out.putInt((int) samples[i]);
                case 3 -> putGroup(out, Arrays.copyOfRange(samples, i, i + 4));
                case 4 -> out.putFloat((float) samples[i]);
                default -> out.putDouble(samples[i]);
            }
        }
    }

    private static void putGroup(ByteBuffer out, double[] four) {
        int at = out.position();
        int exponents = 0;
        out.position(at + 2);
        for (int k = 0; k < 4; k++) {
            int exponent = Math.max(0, Math.getExponent(four[k]) - 14);
            int size = (int) Math.abs(four[k]) >> exponent;
            out.putShort((short) (four[k] < 0 ? ~size : size));
            exponents |= exponent << (4 * k);
        }
        out.putShort(at, (short) exponents);
    }
}
