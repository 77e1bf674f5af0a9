package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Opens files, and unpacks those that are gzip into one scratch file, since traces are read out of order. */
final class Unpacker implements AutoCloseable {
    private static final int BLOCK_BYTES = 1 << 16;
    /** The packing ratio is not judged on less than this, since a small model may well be constant. */
    private static final long TELLING_BYTES = 128L << 20;

    private static final String UNPACK = "If it is the right file, unpack it first.";

    private @Nullable FileChannel scratch;
    private long packed;
    private long unpacked;

    static boolean isGzip(byte[] head) {
        return head.length >= 3 && head[0] == 0x1f && head[1] == (byte) 0x8b && head[2] == 8;
    }

    ByteSource open(Path path) {
        ByteSource file = new ByteSource(path);
        if (!isGzip(file.head(3))) {
            return file;
        }
        try (file) {
            long start = unpacked;
            unpack(path);
            packed += file.size();
            return ByteSource.unpacked(path, scratch(), start, unpacked - start);
        }
    }

    private void unpack(Path path) {
        byte[] block = new byte[BLOCK_BYTES];
        try (FileChannel raw = FileChannel.open(path);
                InputStream in = new GZIPInputStream(Channels.newInputStream(raw), BLOCK_BYTES)) {
            int count;
            while ((count = in.readNBytes(block, 0, block.length)) > 0) {
                Limits.require(
                        path.toString(),
                        "the size of the unpacked data in GB",
                        Math.ceil((unpacked + count) / 1e9),
                        Limits.UNPACKED_GIGABYTES,
                        UNPACK);
                // Only the bytes read so far count, so that a large file is refused as soon as a small one.
                if (unpacked > TELLING_BYTES && unpacked / (packed + raw.position()) >= Limits.PACKING_RATIO) {
                    throw new BadInputException(
                            Text.format(
                                    "%s: the gzip data unpack to over %d times their size, which is the limit; no"
                                            + " recorded data pack so well.",
                                    path, Limits.PACKING_RATIO),
                            UNPACK);
                }
                append(path, ByteBuffer.wrap(block, 0, count));
            }
        } catch (IOException e) {
            throw new BadInputException(
                    path + ": the gzip data are "
                            + (e instanceof EOFException ? "truncated." : "damaged (" + e.getMessage() + ")."),
                    "Copy the file again, in binary mode.");
        }
    }

    private void append(Path path, ByteBuffer bytes) {
        try {
            while (bytes.hasRemaining()) {
                unpacked += scratch().write(bytes, unpacked);
            }
        } catch (IOException e) {
            throw noRoom(path + ": the file", e);
        }
    }

    /** Unix unlinks such a file as it opens it, so not even a kill leaves it behind. */
    private FileChannel scratch() {
        if (scratch == null) {
            try {
                scratch = FileChannel.open(
                        Files.createTempFile("beamvel-", ".unpacked"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            } catch (IOException e) {
                throw noRoom("gzip data", e);
            }
        }
        return scratch;
    }

    private static BadInputException noRoom(String what, IOException cause) {
        return new BadInputException(
                what + " cannot be unpacked in " + System.getProperty("java.io.tmpdir") + " (" + cause + ").",
                "Unpack it yourself, or name a folder with room: JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
    }

    @Override
    public void close() {
        try {
            if (scratch != null) {
                scratch.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
