package beamvel.messages;

import beamvel.messages.proto.Value;
import beamvel.messages.proto.Values;
import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** The conversion of one type of record component. */
record ValueCodec(Function<Object, Value.Builder> encode, Function<Value, Object> decode) {
    private static final Map<Type, ValueCodec> PLAIN = Map.of(
            double.class, new ValueCodec(v -> Value.newBuilder().setReal((Double) v), Value::getReal),
            int.class,
                    new ValueCodec(v -> Value.newBuilder().setWhole((Integer) v), v -> Math.toIntExact(v.getWhole())),
            long.class, new ValueCodec(v -> Value.newBuilder().setWhole((Long) v), Value::getWhole),
            boolean.class, new ValueCodec(v -> Value.newBuilder().setFlag((Boolean) v), Value::getFlag),
            String.class, new ValueCodec(v -> Value.newBuilder().setText((String) v), Value::getText),
            double[].class,
                    new ValueCodec(
                            v -> Value.newBuilder().setDoubles(pack((double[]) v)), v -> doubles(v.getDoubles())),
            float[].class,
                    new ValueCodec(v -> Value.newBuilder().setFloats(pack((float[]) v)), v -> floats(v.getFloats())),
            int[].class, new ValueCodec(v -> Value.newBuilder().setInts(pack((int[]) v)), v -> ints(v.getInts())));

    static ValueCodec of(Type type) {
        ValueCodec plain = PLAIN.get(type);
        if (plain != null) {
            return plain;
        }
        if (type instanceof ParameterizedType generic && generic.getRawType().equals(List.class)) {
            ValueCodec element = of(generic.getActualTypeArguments()[0]);
            return new ValueCodec(v -> element.encodeAll((List<?>) v), element::decodeAll);
        }
        if (type instanceof Class<?> array
                && array.isArray()
                && !array.getComponentType().isPrimitive()) {
            ValueCodec element = of(array.getComponentType());
            return new ValueCodec(
                    v -> element.encodeAll(Arrays.asList((Object[]) v)),
                    v -> element.decodeAll(v).toArray((Object[]) Array.newInstance(array.getComponentType(), 0)));
        }
        if (type instanceof Class<?> record && record.isRecord()) {
            return new ValueCodec(
                    v -> Value.newBuilder().setRecord(RecordCodec.encode((Record) v)),
                    v -> RecordCodec.decode(v.getRecord(), record));
        }
        if (type instanceof Class<?> choice && choice.isEnum()) {
            return new ValueCodec(
                    v -> Value.newBuilder().setText(((Enum<?>) v).name()), v -> constant(choice, v.getText()));
        }
        Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
        if (raw instanceof Class<?> kind && kind.isInterface()) {
            return new ValueCodec(
                    v -> Value.newBuilder().setNamed(RecordCodec.encodeNamed(v)),
                    v -> kind.cast(RecordCodec.decodeNamed(v.getNamed())));
        }
        throw new IllegalArgumentException("a record with a " + type + " cannot be sent or stored");
    }

    private Value.Builder encodeAll(List<?> elements) {
        Values.Builder values = Values.newBuilder();
        elements.forEach(element -> values.addValues(encode.apply(element)));
        return Value.newBuilder().setList(values);
    }

    private List<Object> decodeAll(Value value) {
        return value.getList().getValuesList().stream().map(decode).toList();
    }

    private static Object constant(Class<?> choice, String name) {
        return Arrays.stream(choice.getEnumConstants())
                .filter(constant -> ((Enum<?>) constant).name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("not a " + choice.getSimpleName() + ": " + name));
    }

    private static ByteString pack(double[] values) {
        return pack(
                values.length, Double.BYTES, buffer -> buffer.asDoubleBuffer().put(values));
    }

    private static ByteString pack(float[] values) {
        return pack(values.length, Float.BYTES, buffer -> buffer.asFloatBuffer().put(values));
    }

    private static ByteString pack(int[] values) {
        return pack(values.length, Integer.BYTES, buffer -> buffer.asIntBuffer().put(values));
    }

    private static ByteString pack(int count, int size, Consumer<ByteBuffer> fill) {
        byte[] bytes = new byte[Math.multiplyExact(count, size)];
        fill.accept(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
        return UnsafeByteOperations.unsafeWrap(bytes);
    }

    private static double[] doubles(ByteString bytes) {
        double[] values = new double[bytes.size() / Double.BYTES];
        view(bytes).asDoubleBuffer().get(values);
        return values;
    }

    private static float[] floats(ByteString bytes) {
        float[] values = new float[bytes.size() / Float.BYTES];
        view(bytes).asFloatBuffer().get(values);
        return values;
    }

    private static int[] ints(ByteString bytes) {
        int[] values = new int[bytes.size() / Integer.BYTES];
        view(bytes).asIntBuffer().get(values);
        return values;
    }

    static ByteBuffer view(ByteString bytes) {
        return bytes.asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
    }
}
