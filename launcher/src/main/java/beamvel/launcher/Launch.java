package beamvel.launcher;

import beamvel.app.cli.Main;
import java.nio.file.Path;

/** The entry point of {@code beamvel.jar}. */
public final class Launch {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    private Launch() {}

    public static void main(String[] arguments) {
        loadVectorModule();
        String rehearsal = System.getProperty("beamvel.rehearse");
        if (rehearsal == null) {
            Main.main(arguments);
        } else {
            Rehearsal.run(Path.of(rehearsal));
            System.exit(0);
        }
    }

    /**
     * With {@code --add-modules}, the JVM prints a warning that no flag turns off. So the module is loaded afterwards,
     * as the JDK loads its own agents; the jar's manifest grants the access.
     */
    private static void loadVectorModule() {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent()) {
            return;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, VECTOR_MODULE);
        } catch (ReflectiveOperationException e) {
            System.err.println(
                    "Warning: this Java did not load the Vector API, so jobs will be slower. Use a whole JDK,"
                            + " or set JAVA_OPTS=--add-modules=" + VECTOR_MODULE);
        }
    }
}
