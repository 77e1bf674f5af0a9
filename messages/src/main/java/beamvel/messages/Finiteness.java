package beamvel.messages;

import beamvel.messages.proto.Component;
import beamvel.messages.proto.Struct;
import beamvel.messages.proto.Value;
import com.google.protobuf.ByteString;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Optional;

/** Looks for NaN and infinity in an encoded record. */
public final class Finiteness {
    private Finiteness() {}

    /** The path of the first component that holds a number that is not finite. */
    public static Optional<String> firstViolation(Struct struct) {
        for (Component component : struct.getComponentsList()) {
            Optional<String> inner = firstViolation(component.getValue());
            if (inner.isPresent()) {
                return Optional.of(component.getName() + inner.get());
            }
        }
        return Optional.empty();
    }

    private static Optional<String> firstViolation(Value value) {
        return switch (value.getKindCase()) {
            case REAL -> unless(Double.isFinite(value.getReal()));
            case DOUBLES -> unless(areFiniteDoubles(value.getDoubles()));
            case FLOATS -> unless(areFiniteFloats(value.getFloats()));
            case RECORD -> firstViolation(value.getRecord()).map(path -> "." + path);
            case NAMED -> firstViolation(value.getNamed().getValue()).map(path -> "." + path);
            case LIST ->
                value.getList().getValuesList().stream()
                        .flatMap(element -> firstViolation(element).stream())
                        .findFirst();
            default -> Optional.empty();
        };
    }

    private static Optional<String> unless(boolean finite) {
        return finite ? Optional.empty() : Optional.of("");
    }

    private static boolean areFiniteDoubles(ByteString bytes) {
        DoubleBuffer values = ValueCodec.view(bytes).asDoubleBuffer();
        while (values.hasRemaining()) {
            if (!Double.isFinite(values.get())) {
                return false;
            }
        }
        return true;
    }

    private static boolean areFiniteFloats(ByteString bytes) {
        FloatBuffer values = ValueCodec.view(bytes).asFloatBuffer();
        while (values.hasRemaining()) {
            if (!Float.isFinite(values.get())) {
                return false;
            }
        }
        return true;
    }
}
