package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.ROUGH_FLOATS;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** Finds files whose headers and samples were swapped apart, as a half-finished conversion leaves them. */
final class SampleOrder {
    private static final int PROBED = 4;
    private static final int WORDS = 512;

    private static final double TINY = 1e-36;
    private static final int TINY_COST = 100;

    private SampleOrder() {}

    static ByteOrder of(ByteSource file, FileLayout layout) {
        ByteOrder stated = layout.order();
        if (layout.format() != SampleFormat.IEEE_FLOAT && layout.format() != SampleFormat.IBM_FLOAT) {
            return stated;
        }
        ByteOrder other = stated.equals(ByteOrder.BIG_ENDIAN) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        long asStated = 0;
        long swapped = 0;
        long words = 0;
        for (int trace : Probe.indices(layout.traces(), PROBED)) {
            long start = layout.startOf(trace) + layout.headerBytes();
            int count = (int) ((layout.startOf(trace + 1) - start) / Float.BYTES);
            int taken = Math.min(count, WORDS);
            ByteBuffer bytes = file.read(start + (count - taken) / 2 * (long) Float.BYTES, taken * Float.BYTES, stated);
            asStated += roughness(bytes, 0);
            swapped += roughness(bytes.order(other), 0);
            words += IntStream.range(0, taken)
                    .filter(i -> bytes.getInt(i * Float.BYTES) != 0)
                    .count();
        }
        return asStated > ROUGH_FLOATS * words && 4 * swapped < asStated ? other : stated;
    }

    /** How far the exponents of floats jump about. Whole numbers in the wrong order are tiny instead. */
    static long roughness(ByteBuffer bytes, int from) {
        long sum = 0;
        for (int at = from; at + 2 * Float.BYTES <= bytes.limit(); at += Float.BYTES) {
            float sample = bytes.getFloat(at);
            float next = bytes.getFloat(at + Float.BYTES);
            if (sample != 0 && Math.abs(sample) < TINY) {
                sum += TINY_COST;
            } else if (sample != 0 && next != 0) {
                sum += Math.abs(Math.getExponent(sample) - Math.getExponent(next));
            }
        }
        return sum;
    }
}
