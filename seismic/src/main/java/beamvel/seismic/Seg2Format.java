package beamvel.seismic;

import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.Optional;

/** The sample formats of SEG-2 (Pullan, 1990, Geophysics 55, 1260-1271), in the order of their codes from 1. */
enum Seg2Format {
    INT16(16),
    INT32(32),
    SEGD_FLOAT20(20),
    IEEE_FLOAT(32),
    IEEE_DOUBLE(64);

    private static final int GROUP = 4;

    private final int bits;

    Seg2Format(int bits) {
        this.bits = bits;
    }

    static Optional<Seg2Format> ofCode(int code) {
        return code >= 1 && code <= values().length ? Optional.of(values()[code - 1]) : Optional.empty();
    }

    int code() {
        return List.of(values()).indexOf(this) + 1;
    }

    /** 20-bit samples come in whole groups. */
    long bytesOf(long samples) {
        return (this == SEGD_FLOAT20 ? (samples + GROUP - 1) / GROUP * GROUP : samples) * bits / Byte.SIZE;
    }

    float[] decode(ByteBuffer bytes, int count) {
        return switch (this) {
            case INT16 -> SampleFormat.INT16.decode(bytes);
            case INT32 -> SampleFormat.INT32.decode(bytes);
            case IEEE_FLOAT -> SampleFormat.IEEE_FLOAT.decode(bytes);
            case IEEE_DOUBLE -> SampleFormat.IEEE_DOUBLE.decode(bytes);
            case SEGD_FLOAT20 -> decodeGroups(bytes.asShortBuffer(), count);
        };
    }

    /** A word of four binary exponents, the first sample's lowest, then four mantissas in one's complement. */
    private static float[] decodeGroups(ShortBuffer words, int count) {
        float[] samples = new float[count];
        for (int i = 0; i < count; i++) {
            int group = i / GROUP * (GROUP + 1);
            int exponent = (words.get(group) >> (4 * (i % GROUP))) & 0xf;
            int mantissa = words.get(group + 1 + i % GROUP);
            samples[i] = (float) ((mantissa < 0 ? mantissa + 1 : mantissa) << exponent);
        }
        return samples;
    }
}
