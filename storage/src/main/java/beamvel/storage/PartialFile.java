package beamvel.storage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;

/** A file that is written under a hidden name beside its target, and is deleted unless it takes the target's place. */
final class PartialFile implements AutoCloseable {
    private static final String SUFFIX = ".partial";

    private final Path target;
    private final String prefix;
    private final Path path;

    PartialFile(Path target) {
        this.target = target;
        prefix = "." + target.getFileName() + ".";
        path = target.resolveSibling(prefix + ProcessHandle.current().pid() + SUFFIX);
    }

    /** Returns when the content is on the disk. */
    void write(RunFolder.Content content) throws IOException {
        sweep();
        try (FileChannel channel = FileChannel.open(
                path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(out);
            out.flush();
            channel.force(false);
        }
    }

    boolean equalsTarget() throws IOException {
        return Files.isRegularFile(target) && Files.mismatch(path, target) < 0;
    }

    void replaceTarget() throws IOException {
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Deletes what killed processes had written of the target. */
    private void sweep() throws IOException {
        try (Stream<Path> files = Files.list(target.toAbsolutePath().resolveSibling(""))) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.startsWith(prefix) && name.substring(prefix.length()).matches("\\d{1,18}\\" + SUFFIX)) {
                    long writer = Long.parseLong(name, prefix.length(), name.length() - SUFFIX.length(), 10);
                    if (ProcessHandle.of(writer).isEmpty()) {
                        Files.deleteIfExists(file);
                    }
                }
            }
        }
    }

    @Override
    public void close() {
        path.toFile().delete();
    }
}
