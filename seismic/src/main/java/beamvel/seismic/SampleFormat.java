package beamvel.seismic;

import beamvel.core.Numbers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** The sample formats of SEG-Y revision 2, but for the obsolete fixed point with gain. */
public enum SampleFormat {
    IBM_FLOAT(1, 4),
    INT32(2, 4),
    INT16(3, 2),
    IEEE_FLOAT(5, 4),
    IEEE_DOUBLE(6, 8),
    INT24(7, 3),
    INT8(8, 1),
    INT64(9, 8),
    UINT32(10, 4),
    UINT16(11, 2),
    UINT64(12, 8),
    UINT24(15, 3),
    UINT8(16, 1);

    /** What the last bit of an IBM fraction is worth, for each first byte. */
    private static final double[] IBM_FACTORS =
            Numbers.tabulate(256, first -> Math.scalb(first < 128 ? 1.0 : -1.0, 4 * (first % 128 - 64) - 24));

    private final int code;
    private final int bytes;

    SampleFormat(int code, int bytes) {
        this.code = code;
        this.bytes = bytes;
    }

    public static Optional<SampleFormat> ofCode(int code) {
        return Arrays.stream(values()).filter(format -> format.code == code).findFirst();
    }

    public int code() {
        return code;
    }

    public int bytes() {
        return bytes;
    }

    boolean isInteger() {
        return this != IBM_FLOAT && this != IEEE_FLOAT && this != IEEE_DOUBLE;
    }

    /** All the samples in a buffer. The common formats are copied in bulk, which swaps their bytes in native code. */
    float[] decode(ByteBuffer buffer) {
        float[] samples = new float[buffer.limit() / bytes];
        switch (this) {
            case IEEE_FLOAT -> buffer.asFloatBuffer().get(samples);
            case IBM_FLOAT, INT32 -> {
                int[] words = new int[samples.length];
                buffer.asIntBuffer().get(words);
                for (int i = 0; i < words.length; i++) {
                    samples[i] = this == INT32 ? (float) words[i] : fromIbm(words[i]);
                }
            }
            case INT16 -> {
                short[] words = new short[samples.length];
                buffer.asShortBuffer().get(words);
                for (int i = 0; i < words.length; i++) {
                    samples[i] = words[i];
                }
            }
            default -> {
                for (int i = 0; i < samples.length; i++) {
                    samples[i] = decodeRare(buffer, i * bytes);
                }
            }
        }
        return samples;
    }

    private float decodeRare(ByteBuffer buffer, int at) {
        return switch (this) {
            case IEEE_DOUBLE -> (float) buffer.getDouble(at);
            case INT24 -> (float) (threeBytes(buffer, at) << 8 >> 8);
            case INT8 -> buffer.get(at);
            case INT64 -> (float) buffer.getLong(at);
            case UINT32 -> (float) Integer.toUnsignedLong(buffer.getInt(at));
            case UINT16 -> buffer.getChar(at);
            case UINT64 -> (float) (2.0 * (double) (buffer.getLong(at) >>> 1) + (double) (buffer.getLong(at) & 1));
            case UINT24 -> (float) threeBytes(buffer, at);
            case UINT8 -> (float) Byte.toUnsignedInt(buffer.get(at));
            case IBM_FLOAT, INT32, INT16, IEEE_FLOAT -> throw new IllegalStateException(this + " is decoded in bulk");
        };
    }

    private static int threeBytes(ByteBuffer buffer, int at) {
        return buffer.order() == ByteOrder.BIG_ENDIAN
                ? (buffer.getChar(at) << 8) | Byte.toUnsignedInt(buffer.get(at + 2))
                : (buffer.getChar(at + 1) << 8) | Byte.toUnsignedInt(buffer.get(at));
    }

    /** A sign, a 7-bit power of 16 in excess 64, and a 24-bit fraction that need not be normalised. */
    static float fromIbm(int bits) {
        return (float) ((bits & 0xffffff) * IBM_FACTORS[bits >>> 24]);
    }
}
