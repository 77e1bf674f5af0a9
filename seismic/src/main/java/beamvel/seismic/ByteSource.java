package beamvel.seismic;

import beamvel.core.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bytes of a file, or of a part of one, which several threads can read at once. */
final class ByteSource implements AutoCloseable {
    private final String name;
    private final Path path;
    private final long base;
    private final long size;
    private final boolean ownsChannel;
    /** Null when the file is opened anew for each read, as all but the first of many files are. */
    private @Nullable FileChannel channel;

    ByteSource(Path path) {
        this.path = path;
        name = path.toString();
        base = 0;
        ownsChannel = true;
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + ": this is a folder.", "Name the SEG-Y or SU file in it.");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new BadInputException(
                    path + ": this is a pipe or a device, but the traces must be read more than once.",
                    "Save the data to a file first.");
        }
        try {
            channel = FileChannel.open(path, StandardOpenOption.READ);
            size = channel.size();
        } catch (NoSuchFileException e) {
            throw new BadInputException(path + ": there is no such file.", "Check the path.");
        } catch (IOException e) {
            throw new BadInputException(path + ": the file cannot be opened (" + e + ").", "Check its permissions.");
        }
    }

    private ByteSource(String name, Path path, @Nullable FileChannel channel, long base, long size, boolean owns) {
        this.name = name;
        this.path = path;
        this.channel = channel;
        this.base = base;
        this.size = size;
        ownsChannel = owns;
    }

    /** What {@code path} unpacks to, which lies in a scratch file that its owner closes. */
    static ByteSource unpacked(Path path, FileChannel scratch, long start, long size) {
        return new ByteSource(path.toString(), path, scratch, start, size, false);
    }

    /** A part that can be read for as long as this source is open. */
    ByteSource part(long from, long to, String partName) {
        return new ByteSource(partName, path, channel, base + from, to - from, false);
    }

    String name() {
        return name;
    }

    Path path() {
        return path;
    }

    long size() {
        return size;
    }

    /** The first bytes, or all if there are fewer. */
    byte[] head(int most) {
        return read(0, (int) Math.min(size, most), ByteOrder.BIG_ENDIAN).array();
    }

    ByteBuffer read(long start, int length, ByteOrder order) {
        return fill(ByteBuffer.allocate(length).order(order), start, length);
    }

    /** Returns the buffer, ready to be read. */
    ByteBuffer fill(ByteBuffer buffer, long start, int length) {
        buffer.clear().limit(length);
        FileChannel held = channel;
        try (FileChannel opened = held == null ? FileChannel.open(path, StandardOpenOption.READ) : null) {
            FileChannel from = Objects.requireNonNullElse(held, opened);
            while (buffer.hasRemaining()) {
                if (from.read(buffer, base + start + buffer.position()) < 0) {
                    throw new IOException("it has become shorter");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + name + ": " + e.getMessage(), e);
        }
        return buffer.flip();
    }

    /** Gives the file's handle back to the system, which has few. The file can still be read. */
    void release() {
        close();
        if (ownsChannel) {
            channel = null;
        }
    }

    @Override
    public void close() {
        try {
            if (ownsChannel && channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
