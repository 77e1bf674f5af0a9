package beamvel.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** This computer. */
public final class Machine {
    private Machine() {}

    /** Its name, found without the name service, which can take seconds to answer. */
    public static String name() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
        } catch (IOException e) {
            return System.getenv().getOrDefault("HOSTNAME", "an unnamed machine");
        }
    }
}
