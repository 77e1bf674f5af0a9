package beamvel.storage;

import beamvel.core.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** Marks a run folder as in use. The operating system releases it when the process dies. */
public final class RunLock implements AutoCloseable {
    /** A process that only looks at the lock holds it for an instant, which must not turn a job away. */
    private static final int TRIES = 10;

    private static final long PAUSE_NANOS = 10_000_000;

    /** The locks of this process. Their files must not be opened again, since closing one would release its lock. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path file;
    private final FileChannel channel;

    private RunLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Makes the folder if need be, and locks it. */
    public static synchronized RunLock take(RunFolder folder) {
        requireAvailable(folder);
        try {
            Files.createDirectories(folder.store());
            Path file = file(folder);
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                for (int tries = 1; channel.tryLock() == null; tries++) {
                    if (tries == TRIES) {
                        throw taken(folder, nameIn(file));
                    }
                    LockSupport.parkNanos(PAUSE_NANOS);
                }
                // Overwritten in place, which needs no room on a full disk.
                channel.truncate(channel.write(StandardCharsets.UTF_8.encode(thisProcess()), 0));
            } catch (IOException | RuntimeException e) {
                channel.close();
                throw e;
            }
            HELD.add(file);
            return new RunLock(file, channel);
        } catch (IOException e) {
            throw StoreException.cannot("use " + folder.path() + " as the run folder", e);
        }
    }

    /** Refuses a folder that {@link #take} would refuse, and changes nothing. */
    public static void requireAvailable(RunFolder folder) {
        if (Files.exists(folder.path()) && !Files.isDirectory(folder.path())) {
            throw new BadInputException(folder.path() + " is a file.", "Name a folder with --out.");
        }
        if (!folder.holdsRun() && Files.exists(folder.store())) {
            String[] content = folder.store().toFile().list();
            if (content == null || content.length > 0) {
                throw RunFolder.inTheWay(folder.store());
            }
        }
        StoreFormat.requireReadable(folder);
        Optional<String> owner = owner(folder);
        if (owner.isPresent()) {
            throw taken(folder, owner.get());
        }
    }

    public static boolean isHeld(RunFolder folder) {
        return owner(folder).isPresent();
    }

    /** The live process that works in a folder, as "process 4711 on node3". */
    public static synchronized Optional<String> owner(RunFolder folder) {
        try {
            Path file = file(folder);
            if (HELD.contains(file)) {
                return Optional.of(thisProcess());
            }
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
                return channel.tryLock(0, Long.MAX_VALUE, true) == null ? Optional.of(nameIn(file)) : Optional.empty();
            }
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static BadInputException taken(RunFolder folder, String owner) {
        return new BadInputException(
                folder.path() + ": " + owner + " is already working in this folder.",
                "Wait for it, or choose another folder.");
    }

    private static String nameIn(Path file) throws IOException {
        String name = Files.readString(file, StandardCharsets.ISO_8859_1).strip();
        return name.isEmpty() ? "another process" : name;
    }

    private static String thisProcess() {
        return "process " + ProcessHandle.current().pid() + " on " + Machine.name();
    }

    private static Path file(RunFolder folder) throws IOException {
        return folder.store().toRealPath().resolve(folder.storeFile("lock").getFileName());
    }

    @Override
    public void close() {
        synchronized (RunLock.class) {
            try {
                HELD.remove(file);
                channel.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
