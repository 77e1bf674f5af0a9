package beamvel.storage;

import beamvel.messages.proto.Summary;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.CRC32C;

/** The file of a run's {@link Summary}: its length, its checksum and its bytes. */
final class SummaryFile {
    private static final int HEADER_BYTES = 2 * Integer.BYTES;

    /** A reader can meet a write that is half done. */
    private static final int READS = 5;

    private static final long PAUSE_NANOS = 2_000_000;

    /** Spare bytes at the end, so that a failure can still be noted when the disk is full. */
    private static final int SPARE_BYTES = 1024;

    private SummaryFile() {}

    /** Empty if the file is absent or damaged. */
    static Optional<Summary> read(RunFolder folder) {
        Path file = folder.storeFile("summary");
        try {
            for (int i = 0; i < READS && Files.exists(file); i++) {
                ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
                int length = bytes.limit() < HEADER_BYTES ? 0 : bytes.getInt(0);
                if (length > 0
                        && length <= bytes.limit() - HEADER_BYTES
                        && checksum(bytes.slice(HEADER_BYTES, length)) == bytes.getInt(Integer.BYTES)) {
                    return Optional.of(Summary.parseFrom(bytes.slice(HEADER_BYTES, length)));
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
            return Optional.empty();
        } catch (IOException e) {
            throw StoreException.cannot("read " + file, e);
        }
    }

    /** One write in place. It is not synced: a summary that lags behind the database does no harm. */
    static void write(RunFolder folder, Summary summary) {
        byte[] body = summary.toByteArray();
        Path file = folder.storeFile("summary");
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            int length = HEADER_BYTES + body.length;
            out.write(ByteBuffer.allocate(length + (out.length() < length ? SPARE_BYTES : 0))
                    .putInt(body.length)
                    .putInt(checksum(ByteBuffer.wrap(body)))
                    .put(body)
                    .array());
        } catch (IOException e) {
            throw StoreException.cannot("write " + file, e);
        }
    }

    private static int checksum(ByteBuffer bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
