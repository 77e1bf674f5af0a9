package beamvel.messages;

import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.StoredAs;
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
 * Converts the public records of the mathematics to protobuf and back. A component is stored under its name, or under
 * that of its {@link StoredAs}. One that is declared as an interface is stored with the name of its class.
 *
 * <p>Only a nullable component may be missing, so that is how one is added. Any other mismatch is refused.
 */
public final class RecordCodec {
    /** A message can name no class outside the mathematics. */
    private static final String NAMED_PACKAGE = "beamvel.core.";

    private record Part(String name, java.lang.reflect.Method accessor, ValueCodec codec, boolean optional) {}

    private record Shape(List<Part> parts, Constructor<?> constructor) {}

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            try {
                return new Shape(
                        Arrays.stream(components).map(RecordCodec::partOf).toList(),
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

    private static Part partOf(RecordComponent component) {
        StoredAs storedAs = component.getAnnotation(StoredAs.class);
        return new Part(
                storedAs == null ? component.getName() : storedAs.value(),
                component.getAccessor(),
                ValueCodec.of(component.getGenericType()),
                component.getAnnotatedType().isAnnotationPresent(Nullable.class));
    }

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
            if (value == null && !part.optional()) {
                throw mismatch(type, "lacks its " + part.name());
            }
            arguments[i] = value == null ? null : part.codec().decode().apply(value);
        }
        for (Component component : struct.getComponentsList()) {
            if (shape.parts().stream().noneMatch(part -> part.name().equals(component.getName()))) {
                throw mismatch(type, "has the unknown part " + component.getName());
            }
        }
        try {
            return type.cast(shape.constructor().newInstance(arguments));
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException("not a valid " + type.getSimpleName() + ": " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make " + type, e);
        }
    }

    private static BadInputException mismatch(Class<?> type, String how) {
        return new BadInputException(
                "a stored " + type.getSimpleName() + " " + how + ".",
                "Use the version of beamvel that made this run, or start again in a new folder.");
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

    public static @Nullable Value find(Struct struct, String name) {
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
