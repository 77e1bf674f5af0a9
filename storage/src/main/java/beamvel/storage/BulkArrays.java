package beamvel.storage;

import beamvel.messages.proto.Bulk;
import beamvel.messages.proto.Struct;
import beamvel.messages.proto.Value;
import beamvel.messages.proto.Values;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnsafeByteOperations;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Moves the large arrays of a state to keys of their own, in pieces that are named by their content. So no value grows
 * with the survey, and a piece that the state before also had is not written again.
 */
final class BulkArrays {
    /** A smaller array costs less to write again than to name. */
    private static final int LEAST_BYTES = 16 << 10;

    private static final int PIECE_BYTES = 1 << 20;

    private BulkArrays() {}

    /** The state without its large arrays. Their pieces are put into {@code pieces}, by key. */
    static Struct detach(Struct state, Map<String, ByteString> pieces) {
        return mapLeaves(state, value -> {
            ByteString bytes = value.getDoubles().concat(value.getFloats()).concat(value.getInts());
            if (bytes.size() < LEAST_BYTES) {
                return value;
            }
            Bulk.Builder bulk = Bulk.newBuilder().setKind(value.getKindCase().getNumber());
            for (int at = 0; at < bytes.size(); at += PIECE_BYTES) {
                ByteString piece = bytes.substring(at, Math.min(bytes.size(), at + PIECE_BYTES));
                String key = StoreKeys.BULK + digest(piece);
                pieces.put(key, piece);
                bulk.addKeys(key);
            }
            return Value.newBuilder().setBulk(bulk).build();
        });
    }

    /** The reverse of {@link #detach}. */
    static Struct attach(Struct stored, Function<String, byte[]> pieces) {
        return mapLeaves(stored, value -> {
            if (!value.hasBulk()) {
                return value;
            }
            ByteString bytes = ByteString.copyFrom(value.getBulk().getKeysList().stream()
                    .map(pieces)
                    .map(UnsafeByteOperations::unsafeWrap)
                    .toList());
            return switch (value.getBulk().getKind()) {
                case Value.DOUBLES_FIELD_NUMBER ->
                    Value.newBuilder().setDoubles(bytes).build();
                case Value.FLOATS_FIELD_NUMBER ->
                    Value.newBuilder().setFloats(bytes).build();
                default -> Value.newBuilder().setInts(bytes).build();
            };
        });
    }

    /** The keys that a stored state needs. */
    static Set<String> keysOf(byte[] stored) {
        Set<String> keys = new HashSet<>();
        try {
            mapLeaves(Struct.parseFrom(stored), value -> {
                keys.addAll(value.getBulk().getKeysList());
                return value;
            });
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalStateException("a state with a good checksum cannot be read", e);
        }
        return keys;
    }

    private static Struct mapLeaves(Struct struct, UnaryOperator<Value> leaf) {
        Struct.Builder mapped = Struct.newBuilder();
        struct.getComponentsList()
                .forEach(component ->
                        mapped.addComponents(component.toBuilder().setValue(mapLeaves(component.getValue(), leaf))));
        return mapped.build();
    }

    private static Value mapLeaves(Value value, UnaryOperator<Value> leaf) {
        return switch (value.getKindCase()) {
            case RECORD ->
                Value.newBuilder().setRecord(mapLeaves(value.getRecord(), leaf)).build();
            case NAMED ->
                Value.newBuilder()
                        .setNamed(value.getNamed().toBuilder()
                                .setValue(mapLeaves(value.getNamed().getValue(), leaf)))
                        .build();
            case LIST ->
                Value.newBuilder()
                        .setList(Values.newBuilder()
                                .addAllValues(value.getList().getValuesList().stream()
                                        .map(element -> mapLeaves(element, leaf))
                                        .toList()))
                        .build();
            default -> leaf.apply(value);
        };
    }

    private static String digest(ByteString piece) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(piece.asReadOnlyByteBuffer());
            return HexFormat.of().formatHex(digest.digest(), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
