package beamvel.storage;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.rocksdb.RocksDB;
import org.rocksdb.util.Environment;

/**
 * Loads RocksDB's native code from a cache. Left to itself, RocksDB unpacks it into the temporary folder at every
 * start, which takes time and leaves 15 MB behind after each kill.
 */
final class NativeLibrary {
    private static boolean loaded;

    /** After a failed link RocksDB takes itself for still loading: it would wait 10 s, and then name only that wait. */
    private static @Nullable Failure failure;

    private record Failure(String cause, String cure) {}

    private NativeLibrary() {}

    static synchronized void load() {
        if (!loaded && failure == null && caches().stream().noneMatch(NativeLibrary::loadThrough)) {
            try {
                RocksDB.loadLibrary();
            } catch (RuntimeException | UnsatisfiedLinkError e) {
                failure = explain(Objects.requireNonNullElse(e.getCause(), e));
            }
        }
        if (failure != null) {
            throw new StoreException(failure.cause(), failure.cure());
        }
        loaded = true;
    }

    private static Failure explain(Throwable last) {
        String name = Environment.getJniLibraryFileName("rocksdb");
        String what = "cannot load RocksDB's native library: ";
        if (RocksDB.class.getResource("/" + name) != null) {
            return new Failure(
                    what + last, "Set XDG_CACHE_HOME to a folder with 20 MB free, from which programs may run.");
        }
        Optional<File> installed = Stream.of(
                        System.getProperty("java.library.path", "").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, name).getAbsoluteFile())
                .filter(File::exists)
                .findFirst();
        if (installed.isEmpty()) {
            return new Failure(
                    what + "there is no " + name + " in " + System.getProperty("java.library.path") + ".",
                    "beamvel's package has it for Linux with glibc and for macOS, on x86-64 and ARM64. There, unpack it again.");
        }
        return new Failure(
                what + linkFailure(installed.get(), last),
                "Unpack beamvel again, on a file system from which programs may run (not mounted noexec).");
    }

    /** RocksDB drops the reason why an installed library did not load, and says only that its jar has none. */
    private static String linkFailure(File library, Throwable otherwise) {
        try {
            System.load(library.getPath());
            return otherwise.toString();
        } catch (UnsatisfiedLinkError e) {
            return String.valueOf(e.getMessage());
        }
    }

    private static List<Path> caches() {
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return Stream.of(
                        Path.of(System.getenv().getOrDefault("XDG_CACHE_HOME", ""), "beamvel", "native"),
                        Path.of(home, ".cache", "beamvel", "native"),
                        Path.of(System.getProperty("java.io.tmpdir"), "beamvel-" + System.getProperty("user.name")))
                .filter(Path::isAbsolute)
                .toList();
    }

    private static boolean loadThrough(Path cache) {
        try {
            URL packed = RocksDB.class.getResource("/" + Environment.getJniLibraryFileName("rocksdb"));
            if (packed == null || !(packed.openConnection() instanceof JarURLConnection jar) || !isPrivate(cache)) {
                return false;
            }
            JarEntry entry = jar.getJarEntry();
            Path folder = Files.createDirectories(cache.resolve("rocksdb-" + Long.toHexString(entry.getCrc())));
            // The name that RocksDB.loadLibrary(List) looks for.
            Path library = folder.resolve(Environment.getJniLibraryFileName("rocksdbjni"));
            if (!isWhole(library, entry)) {
                unpack(jar, library);
            }
            RocksDB.loadLibrary(List.of(folder.toString()));
            return true;
        } catch (IOException | UnsupportedOperationException | UnsatisfiedLinkError e) {
            return false;
        }
    }

    /** Code is loaded only from a folder that no other user can write to. */
    private static boolean isPrivate(Path cache) throws IOException {
        Files.createDirectories(
                cache, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        return Files.getOwner(cache, LinkOption.NOFOLLOW_LINKS).getName().equals(System.getProperty("user.name"))
                && PosixFilePermissions.toString(Files.getPosixFilePermissions(cache))
                        .matches("....-..-.");
    }

    private static boolean isWhole(Path library, JarEntry entry) throws IOException {
        if (library.toFile().length() != entry.getSize()) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(library)) {
            CRC32 crc = new CRC32();
            crc.update(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
            return crc.getValue() == entry.getCrc();
        }
    }

    private static void unpack(JarURLConnection jar, Path library) throws IOException {
        Path partial = library.resolveSibling("partial");
        try (FileChannel turn = FileChannel.open(
                        library.resolveSibling("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = turn.lock();
                InputStream in = jar.getInputStream()) {
            try {
                Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
                Files.move(partial, library, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        }
    }
}
