package beamvel.core;

import java.util.Arrays;
import java.util.stream.Stream;

/** Finds  optional parts by name. */
public final class Wiring {
    private Wiring() {}

    public static Stream<Class<?>> classes(String prefix, String... names) {
        return Arrays.stream(names).flatMap(name -> {
            try {
                return Stream.<Class<?>>of(Class.forName(prefix + name));
            } catch (ClassNotFoundException e) {
                return Stream.empty();
            }
        });
    }

    public static Object create(Class<?> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
