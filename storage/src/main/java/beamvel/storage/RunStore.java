package beamvel.storage;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.Effort;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.Outcome;
import beamvel.messages.proto.Struct;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rocksdb.CompressionType;
import org.rocksdb.InfoLogLevel;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.RocksIterator;
import org.rocksdb.WriteBatch;
import org.rocksdb.WriteOptions;

/** A run's RocksDB: the job, its finished panels, and the state after every iteration. Safe for several threads. */
public final class RunStore implements AutoCloseable {
    /** Raised whenever what is stored changes in a way that an older program would misread. */
    public static final int FORMAT = 1;

    private static final String FORMAT_KEY = "format";
    private static final String JOB = "job";
    private static final String OUTCOME = "outcome";
    private static final String PANEL = "panel/";
    private static final String CHECKPOINT = "checkpoint/";
    private static final String STATE = "state/";

    private final RunFolder folder;
    private final Options options;
    private final RocksDB database;

    private RunStore(RunFolder folder, boolean writable) {
        RocksDB.loadLibrary();
        this.folder = folder;
        options = new Options()
                .setCreateIfMissing(true)
                .setCompressionType(CompressionType.NO_COMPRESSION)
                .setInfoLogLevel(InfoLogLevel.WARN_LEVEL)
                .setKeepLogFileNum(2)
                .setAllowFAllocate(false);
        String path = folder.store().toString();
        try {
            database = writable ? RocksDB.open(options, path) : RocksDB.openReadOnly(options, path);
        } catch (RocksDBException e) {
            options.close();
            throw failure(e);
        }
        byte[] format = get(FORMAT_KEY);
        if (format != null && !Arrays.equals(format, bytes(Integer.toString(FORMAT)))) {
            close();
            throw new BadInputException(folder.path() + ": this run was made by a newer beamvel.", "Use that version.");
        }
    }

    /** Opens or creates the store. The caller holds the {@link RunLock}. */
    public static RunStore open(RunFolder folder) {
        return new RunStore(folder, true);
    }

    /** A view of the store as it is now, also while another process writes to it. */
    public static RunStore read(RunFolder folder) {
        if (!folder.holdsRun()) {
            throw new BadInputException(
                    folder.path() + ": there is no run in this folder.", "Name the folder that was given to --out.");
        }
        return new RunStore(folder, false);
    }

    public Optional<JobRecord> job() {
        return parse(JOB, JobRecord.parser());
    }

    public void putJob(JobRecord job) {
        write(true, Map.of(FORMAT_KEY, bytes(Integer.toString(FORMAT)), JOB, job.toByteArray()));
    }

    public Outcome outcome() {
        return parse(OUTCOME, Outcome.parser()).orElse(Outcome.getDefaultInstance());
    }

    public void putOutcome(Outcome outcome) {
        write(true, Map.of(OUTCOME, outcome.toByteArray()));
    }

    /** Where the time went and who did the work, over all processes that have run this job. */
    public Effort effort() {
        return parse("effort", Effort.parser()).orElse(Effort.getDefaultInstance());
    }

    public boolean hasPanel(int panel) {
        return database.keyExists(bytes(numbered(PANEL, panel)));
    }

    public <P> P panel(int panel, Class<P> type) {
        return RecordCodec.decode(parse(numbered(PANEL, panel), Struct.parser()).orElseThrow(), type);
    }

    /** Survives the death of the process at once, and a power cut from the next checkpoint on. */
    public void putPanel(int panel, Record content) {
        write(false, Map.of(numbered(PANEL, panel), RecordCodec.encode(content).toByteArray()));
    }

    /** Writes a checkpoint and its state in one synced batch. */
    public void commit(Checkpoint checkpoint, Struct state) {
        write(
                true,
                Map.of(
                        numbered(CHECKPOINT, checkpoint.getIteration()),
                        checkpoint.toByteArray(),
                        numbered(STATE, checkpoint.getIteration()),
                        state.toByteArray()));
    }

    /** One checkpoint for each iteration, from the start at iteration 0. */
    public List<Checkpoint> history() {
        List<Checkpoint> history = new ArrayList<>();
        try (RocksIterator entries = database.newIterator()) {
            for (entries.seek(bytes(CHECKPOINT));
                    entries.isValid() && new String(entries.key(), StandardCharsets.UTF_8).startsWith(CHECKPOINT);
                    entries.next()) {
                history.add(Checkpoint.parseFrom(entries.value()));
            }
            entries.status();
        } catch (RocksDBException | InvalidProtocolBufferException e) {
            throw failure(e);
        }
        return history;
    }

    public Optional<Checkpoint> latest() {
        return history().stream().reduce((earlier, later) -> later);
    }

    public Struct state(int iteration) {
        return parse(numbered(STATE, iteration), Struct.parser()).orElseThrow();
    }

    private <M> Optional<M> parse(String key, Parser<M> parser) {
        byte[] value = get(key);
        try {
            return value == null ? Optional.empty() : Optional.of(parser.parseFrom(value));
        } catch (InvalidProtocolBufferException e) {
            throw failure(e);
        }
    }

    private byte @Nullable [] get(String key) {
        try {
            return database.get(bytes(key));
        } catch (RocksDBException e) {
            throw failure(e);
        }
    }

    private void write(boolean sync, Map<String, byte[]> entries) {
        try (WriteBatch batch = new WriteBatch();
                WriteOptions how = new WriteOptions()) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                batch.put(bytes(entry.getKey()), entry.getValue());
            }
            database.write(how.setSync(sync), batch);
        } catch (RocksDBException e) {
            throw failure(e);
        }
    }

    private StoreException failure(Exception cause) {
        return new StoreException(
                "the store in " + folder.path() + " failed: " + cause.getMessage()
                        + "\nCheck the disk's space and permissions, then repeat the command.",
                cause);
    }

    private static String numbered(String prefix, int number) {
        return Text.format("%s%09d", prefix, number);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        database.close();
        options.close();
    }
}
