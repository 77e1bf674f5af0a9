package beamvel.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rocksdb.RocksDB;
import org.rocksdb.util.Environment;

class NativeLibraryTest {
    private static final String LIBRARY = Environment.getJniLibraryFileName("rocksdb");

    @TempDir
    Path scratch;

    /** Loads twice, as a job does, and prints the two failures. As in the package, the jar may seem to lack the library. */
    public static final class Twice {
        public static void main(String[] arguments) throws Exception {
            URL[] code = {
                RunStore.class.getProtectionDomain().getCodeSource().getLocation(),
                RocksDB.class.getProtectionDomain().getCodeSource().getLocation()
            };
            ClassLoader loader = new URLClassLoader(code, ClassLoader.getPlatformClassLoader()) {
                @Override
                public URL getResource(String name) {
                    try {
                        return !name.endsWith(LIBRARY)
                                ? super.getResource(name)
                                : arguments.length == 0
                                        ? null
                                        : Path.of(arguments[0]).toUri().toURL();
                    } catch (IOException e) {
                        throw new IllegalStateException(e);
                    }
                }
            };
            var load = loader.loadClass(NativeLibrary.class.getName()).getDeclaredMethod("load");
            load.setAccessible(true);
            for (int i = 0; i < 2; i++) {
                try {
                    load.invoke(null);
                } catch (ReflectiveOperationException e) {
                    System.out.println(e.getCause().getMessage().replace('\n', ' '));
                }
            }
        }
    }

    private String failure(String packed) throws IOException {
        List<String> command = new java.util.ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.library.path=" + scratch,
                "-Djava.io.tmpdir=" + scratch,
                "-cp",
                System.getProperty("java.class.path"),
                Twice.class.getName()));
        if (!packed.isEmpty()) {
            command.add(packed);
        }
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> failures = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith("cannot load"))
                .toList();
        assertEquals(2, failures.size());
        assertEquals(failures.get(0), failures.get(1));
        return failures.get(1);
    }

    @Test
    void aPackageWithoutTheLibraryNamesItAndThePlatforms() throws IOException {
        String failure = failure("");
        assertTrue(failure.contains("there is no " + LIBRARY) && failure.contains("macOS"), failure);
    }

    @Test
    void aLibraryThatDoesNotLinkIsNamedWithTheReason() throws IOException {
        Path broken = Files.writeString(scratch.resolve(LIBRARY), "cut short");
        String failure = failure("");
        assertTrue(failure.contains(broken + ": ") && failure.contains("noexec"), failure);
    }

    @Test
    void theSecondAttemptGivesTheCauseOfTheFirst() throws IOException {
        String failure = failure(
                Files.writeString(scratch.resolve("packed"), "cut short").toString());
        assertTrue(failure.contains("UnsatisfiedLinkError") && failure.contains("XDG_CACHE_HOME"), failure);
    }
}
