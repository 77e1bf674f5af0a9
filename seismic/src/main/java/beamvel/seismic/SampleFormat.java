package beamvel.seismic;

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

    /** Fills {@code samples} from the buffer, starting at byte {@code start}. */
    void decode(ByteBuffer buffer, int start, float[] samples) {
        for (int i = 0; i < samples.length; i++) {
            samples[i] = decode(buffer, start + i * bytes);
        }
    }

    private float decode(ByteBuffer buffer, int at) {
        return switch (this) {
            case IBM_FLOAT -> fromIbm(buffer.getInt(at));
            case INT32 -> (float) buffer.getInt(at);
            case INT16 -> buffer.getShort(at);
            case IEEE_FLOAT -> buffer.getFloat(at);
            case IEEE_DOUBLE -> (float) buffer.getDouble(at);
            case INT24 -> (float) (threeBytes(buffer, at) << 8 >> 8);
            case INT8 -> buffer.get(at);
            case INT64 -> (float) buffer.getLong(at);
            case UINT32 -> (float) Integer.toUnsignedLong(buffer.getInt(at));
            case UINT16 -> buffer.getChar(at);
            case UINT64 -> 2f * (float) (buffer.getLong(at) >>> 1) + (buffer.getLong(at) & 1);
            case UINT24 -> (float) threeBytes(buffer, at);
            case UINT8 -> (float) Byte.toUnsignedInt(buffer.get(at));
        };
    }

    private static int threeBytes(ByteBuffer buffer, int at) {
        return buffer.order() == ByteOrder.BIG_ENDIAN
                ? (buffer.getChar(at) << 8) | Byte.toUnsignedInt(buffer.get(at + 2))
                : (buffer.getChar(at + 1) << 8) | Byte.toUnsignedInt(buffer.get(at));
    }

    /** A sign, a 7-bit power of 16 in excess 64, and a 24-bit fraction that need not be normalised. */
    private static float fromIbm(int bits) {
        long exponent = 4L * ((bits >>> 24 & 0x7f) - 64) - 24;
        float magnitude = (float) ((bits & 0xffffff) * Double.longBitsToDouble((exponent + 1023) << 52));
        return bits < 0 ? -magnitude : magnitude;
    }
}
