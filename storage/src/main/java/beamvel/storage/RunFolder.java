package beamvel.storage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** A job's folder: its output files, its store, and the lock that keeps a second process out. */
public record RunFolder(Path path) {
    private static final String STORE = "store";

    /** Writes the content of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    Path store() {
        return path.resolve(STORE);
    }

    public boolean holdsRun() {
        return Files.exists(store().resolve("CURRENT"));
    }

    /** Writes a file so that it is either whole or absent. */
    public void write(String name, Content content) {
        Path partial = path.resolve("." + name + ".partial");
        try {
            try (FileChannel channel = FileChannel.open(
                    partial,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.TRUNCATE_EXISTING)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            Files.move(partial, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new StoreException(
                    "cannot write " + path.resolve(name) + ": " + e.getMessage()
                            + "\nMake room or fix the permissions, then repeat the command.",
                    e);
        }
    }

    public void writeText(String name, CharSequence text) {
        write(name, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }
}
