package beamvel.core;

/** Chooses between the vector and the scalar implementation of a kernel. Both give the same bytes. */
public final class Kernels {
    private static final boolean VECTOR = !Boolean.getBoolean("beamvel.scalar") && hasVectorApi();

    private Kernels() {}

    /** Looks for a class, since the launcher loads the module after the boot layer is made. */
    private static boolean hasVectorApi() {
        try {
            Class.forName("jdk.incubator.vector.FloatVector", false, Kernels.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    /** "vector" or "scalar", for the log. */
    public static String path() {
        return VECTOR ? "vector" : "scalar";
    }

    /** The vector twin of {@code scalar} where the Vector API is on, and otherwise {@code scalar}. */
    public static <K> K choose(Class<K> kernel, K scalar) {
        return VECTOR ? vector(kernel) : scalar;
    }

    /** Loads {@code simd.VectorX} for the interface {@code X}: by name, as it cannot be linked without the module. */
    public static <K> K vector(Class<K> kernel) {
        try {
            return Class.forName("beamvel.core.simd.Vector" + kernel.getSimpleName())
                    .asSubclass(kernel)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("no vector twin of " + kernel.getName(), e);
        }
    }
}
