package beamvel.messages;

import beamvel.core.Axis;
import beamvel.messages.proto.Component;
import beamvel.messages.proto.Named;
import beamvel.messages.proto.Struct;
import beamvel.messages.proto.Value;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Converts the public records of the mathematics to protobuf and back, by the names of their components. Those names
 * are therefore part of the stored format. A component that a stored record lacks is read as zero, false or null, so
 * components can be added.
 */
public final class RecordCodec {
    /** A message can name no class outside the mathematics. */
    private static final String NAMED_PACKAGE = "beamvel.core.";

    private record Part(String name, java.lang.reflect.Method accessor, ValueCodec codec) {}

    private record Shape(List<Part> parts, Constructor<?> constructor) {}

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            try {
                return new Shape(
                        Arrays.stream(components)
                                .map(c -> new Part(c.getName(), c.getAccessor(), ValueCodec.of(c.getGenericType())))
                                .toList(),
                        type.getConstructor(Arrays.stream(components)
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new)));
            } catch (NoSuchMethodException e) {
                throw new IllegalArgumentException(type + " must be public to be sent or stored", e);
            }
        }
    };

    private static final Map<String, Class<? extends Record>> NAMES = new ConcurrentHashMap<>();

    private RecordCodec() {}

    public static Struct encode(Record record) {
        Struct.Builder struct = Struct.newBuilder();
        for (Part part : SHAPES.get(record.getClass()).parts()) {
            try {
                Object value = part.accessor().invoke(record);
                if (value != null) {
                    struct.addComponents(Component.newBuilder()
                            .setName(part.name())
                            .setValue(part.codec().encode().apply(value)));
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot read " + part.accessor(), e);
            }
        }
        return struct.build();
    }

    public static <R> R decode(Struct struct, Class<R> type) {
        Shape shape = SHAPES.get(type);
        @Nullable Object[] arguments = new Object[shape.parts().size()];
        for (int i = 0; i < arguments.length; i++) {
            Part part = shape.parts().get(i);
            Value value = find(struct, part.name());
            arguments[i] = value != null
                    ? part.codec().decode().apply(value)
                    : part.accessor().getReturnType().isPrimitive()
                            ? part.codec().decode().apply(Value.getDefaultInstance())
                            : null;
        }
        try {
            return type.cast(shape.constructor().newInstance(arguments));
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException("not a valid " + type.getSimpleName() + ": " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make " + type, e);
        }
    }

    public static Named encodeNamed(Object record) {
        return Named.newBuilder()
                .setType(record.getClass().getName())
                .setValue(encode((Record) record))
                .build();
    }

    public static Record decodeNamed(Named named) {
        return decode(named.getValue(), NAMES.computeIfAbsent(named.getType(), RecordCodec::load));
    }

    private static @Nullable Value find(Struct struct, String name) {
        for (Component component : struct.getComponentsList()) {
            if (component.getName().equals(name)) {
                return component.getValue();
            }
        }
        return null;
    }

    private static Class<? extends Record> load(String name) {
        try {
            if (name.startsWith(NAMED_PACKAGE)) {
                return Class.forName(name, false, Axis.class.getClassLoader()).asSubclass(Record.class);
            }
        } catch (ClassNotFoundException | ClassCastException e) {
            throw new IllegalArgumentException("not a known message: " + name, e);
        }
        throw new IllegalArgumentException("not a known message: " + name);
    }
}
