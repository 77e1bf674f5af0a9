package beamvel.storage;

import beamvel.core.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Marks a run folder as in use. The operating system releases it when the process dies. */
public final class RunLock implements AutoCloseable {
    private final FileChannel channel;

    private RunLock(FileChannel channel) {
        this.channel = channel;
    }

    /** Makes the folder if need be, and locks it. */
    public static RunLock take(RunFolder folder) {
        try {
            Files.createDirectories(folder.store());
            FileChannel channel = FileChannel.open(file(folder), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw new BadInputException(
                        folder.path() + ": another process is working in this folder.",
                        "Wait for it, or choose another folder.");
            }
            return new RunLock(channel);
        } catch (IOException e) {
            throw new StoreException(
                    "cannot use " + folder.path() + " as the run folder: " + e
                            + "\nChoose a folder that you can write to.",
                    e);
        }
    }

    public static boolean isHeld(RunFolder folder) {
        try (FileChannel channel = FileChannel.open(file(folder), StandardOpenOption.READ)) {
            return channel.tryLock(0, Long.MAX_VALUE, true) == null;
        } catch (IOException e) {
            return false;
        }
    }

    private static Path file(RunFolder folder) {
        return folder.store().resolve("owner");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
