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

/** An open file that several threads can read at once. */
final class ByteSource implements AutoCloseable {
    private final Path path;
    private final FileChannel channel;
    private final long size;

    ByteSource(Path path) {
        this.path = path;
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

    String name() {
        return path.toString();
    }

    long size() {
        return size;
    }

    ByteBuffer read(long start, int length, ByteOrder order) {
        return fill(ByteBuffer.allocate(length).order(order), start, length);
    }

    /** Returns the buffer, ready to be read. */
    ByteBuffer fill(ByteBuffer buffer, long start, int length) {
        buffer.clear().limit(length);
        try {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, start + buffer.position()) < 0) {
                    throw new IOException("it has become shorter");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + path + ": " + e.getMessage(), e);
        }
        return buffer.flip();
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
