package beamvel.storage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;
import org.rocksdb.CompressionType;
import org.rocksdb.InfoLogLevel;
import org.rocksdb.Logger;
import org.rocksdb.Options;
import org.rocksdb.ReadOptions;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.RocksIterator;
import org.rocksdb.Status;
import org.rocksdb.WriteBatch;
import org.rocksdb.WriteOptions;

/** A RocksDB with text keys. A thread that uses it after it is closed gets an exception, not a crash. */
final class Database implements AutoCloseable {
    enum Access {
        WRITE,
        READ,
        /** Reads while another process writes, in which case RocksDB leaves the behaviour of {@link #READ} undefined. */
        READ_BESIDE_WRITER,
        /** Reads past damaged tables. */
        READ_DAMAGED,
        /** Reads the latest version whose tables all exist, even without the file that names it. */
        READ_REMAINS
    }

    private static final long WRITE_BUFFER_BYTES = 16 << 20;

    /** RocksDB keeps ten of these for itself. Tables are read in order, so ten more will do. */
    private static final int MOST_OPEN_FILES = 20;

    private interface Operation<T> {
        T run() throws RocksDBException;
    }

    private final Path path;
    private final Options options;
    private final @Nullable Logger silence;
    private final RocksDB rocks;
    private final ReadWriteLock use = new ReentrantReadWriteLock();
    private volatile boolean closed;

    Database(Path path, Access access) {
        NativeLibrary.load();
        this.path = path;
        boolean reading = access == Access.READ || access == Access.READ_BESIDE_WRITER;
        options = new Options()
                .setCreateIfMissing(access == Access.WRITE)
                .setParanoidChecks(access == Access.WRITE || reading)
                .setBestEffortsRecovery(access == Access.READ_REMAINS)
                .setCompressionType(CompressionType.NO_COMPRESSION)
                .setWriteBufferSize(WRITE_BUFFER_BYTES)
                // A reader holds every file open, so that a running job cannot delete one under it.
                .setMaxOpenFiles(reading ? -1 : MOST_OPEN_FILES)
                .setTableCacheNumshardbits(0)
                .setMaxFileOpeningThreads(1)
                .setDisableAutoCompactions(true)
                .setLevel0SlowdownWritesTrigger(Integer.MAX_VALUE)
                .setLevel0StopWritesTrigger(Integer.MAX_VALUE)
                .setInfoLogLevel(InfoLogLevel.WARN_LEVEL)
                .setKeepLogFileNum(1)
                .setStatsDumpPeriodSec(0)
                .setAllowFAllocate(false);
        silence = access == Access.READ_BESIDE_WRITER ? new Silence() : null;
        try {
            rocks = silence != null
                    ? openSecondary(options.setLogger(silence), path.toString())
                    : access == Access.WRITE
                            ? RocksDB.open(options, path.toString())
                            : RocksDB.openReadOnly(options, path.toString());
        } catch (RocksDBException e) {
            closeOptions();
            throw failure(e);
        }
    }

    /** With a logger given, a secondary instance writes nothing into the folder that it is named for its log. */
    private static RocksDB openSecondary(Options options, String path) throws RocksDBException {
        RocksDB secondary = RocksDB.openAsSecondary(options, path, path);
        try {
            // The writer may have moved its log into a table between the reading of the two.
            secondary.tryCatchUpWithPrimary();
            return secondary;
        } catch (RocksDBException e) {
            secondary.close();
            throw e;
        }
    }

    private static final class Silence extends Logger {
        Silence() {
            super(InfoLogLevel.FATAL_LEVEL);
        }

        @Override
        protected void log(InfoLogLevel level, String message) {}
    }

    private void closeOptions() {
        options.close();
        if (silence != null) {
            silence.close();
        }
    }

    byte @Nullable [] get(String key) {
        return attempt(() -> rocks.get(bytes(key)));
    }

    boolean has(String key) {
        return attempt(() -> rocks.keyExists(bytes(key)));
    }

    /** The keys that start with a prefix, in order. Their values are read too, so their checksums are verified. */
    List<String> keys(String prefix) {
        return attempt(() -> {
            List<String> keys = new ArrayList<>();
            try (ReadOptions how = new ReadOptions();
                    RocksIterator entries = rocks.newIterator(how.setFillCache(false))) {
                for (entries.seek(bytes(prefix)); entries.isValid(); entries.next()) {
                    String key = new String(entries.key(), StandardCharsets.UTF_8);
                    if (!key.startsWith(prefix)) {
                        break;
                    }
                    keys.add(key);
                }
                entries.status();
            }
            return keys;
        });
    }

    /** Writes all entries or none. */
    void write(boolean sync, Map<String, byte[]> entries) {
        write(sync, entries, List.of());
    }

    void write(boolean sync, Map<String, byte[]> entries, List<String> deleted) {
        attempt(() -> {
            try (WriteOptions how = new WriteOptions();
                    WriteBatch batch = new WriteBatch()) {
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    batch.put(bytes(entry.getKey()), entry.getValue());
                }
                for (String key : deleted) {
                    batch.delete(bytes(key));
                }
                rocks.write(how.setSync(sync), batch);
            }
            return true;
        });
    }

    /** Deletes the keys that start with a prefix, and gives their space back. */
    void drop(String prefix) {
        attempt(() -> {
            rocks.deleteRange(bytes(prefix), bytes(prefix + Character.MAX_VALUE));
            rocks.compactRange();
            return true;
        });
    }

    /** Compaction is off at first: it would only copy panels, which are written once and in order. */
    void compactFromNowOn() {
        attempt(() -> {
            rocks.enableAutoCompaction(List.of(rocks.getDefaultColumnFamily()));
            return true;
        });
    }

    private <T extends @Nullable Object> T attempt(Operation<T> operation) {
        use.readLock().lock();
        try {
            requireOpen();
            return operation.run();
        } catch (RocksDBException e) {
            throw failure(e);
        } finally {
            use.readLock().unlock();
        }
    }

    void requireOpen() {
        if (closed) {
            throw new IllegalStateException(path + " is closed");
        }
    }

    private StoreException failure(RocksDBException e) {
        String message = String.valueOf(e.getMessage());
        boolean outOfReach = e.getStatus() != null
                && e.getStatus().getCode() == Status.Code.IOError
                && !message.contains("No such file");
        return outOfReach
                ? StoreException.cannot("use the store " + path, e)
                : StoreException.damaged(path, message, e);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        use.writeLock().lock();
        try {
            closed = true;
            rocks.close();
            closeOptions();
        } finally {
            use.writeLock().unlock();
        }
    }
}
