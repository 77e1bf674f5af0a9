package beamvel.storage;

import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.Effort;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.Outcome;
import beamvel.messages.proto.StageRecord;
import beamvel.messages.proto.Struct;
import beamvel.messages.proto.Summary;
import beamvel.storage.legacy.Formats1And2;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A run's store: the job, its stages, their finished panels, and the state after every iteration. Safe for several threads. */
public final class RunStore implements AutoCloseable {
    /** Raised whenever what is stored changes in a way that an older program would misread. */
    public static final int FORMAT = 3;

    /** A running job can replace the database's files while a reader opens them. */
    private static final int READS = 5;

    private static final long PAUSE_NANOS = 50_000_000;

    private final RunFolder folder;
    private final Database database;
    private final States states;
    private final BitSet panels = new BitSet();
    private final List<String> repairs = new ArrayList<>();
    private final Summary.Builder summary;
    private boolean compacting;

    private RunStore(RunFolder folder, Database database, Optional<Summary> noted) {
        this.folder = folder;
        this.database = database;
        states = new States(database);
        summary = noted.orElse(Summary.getDefaultInstance()).toBuilder().clearLatest();
        try {
            List<String> checkpoints = database.keys(StoreKeys.CHECKPOINT);
            if (!checkpoints.isEmpty()) {
                summary.setLatest(require(checkpoints.get(checkpoints.size() - 1), Checkpoint.parser()));
            }
            if (noted.isEmpty()) {
                job().ifPresent(job -> summary.setJob(brief(job)));
            }
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Loads the native code, so that a caller can overlap that with other work. */
    public static void prepare() {
        NativeLibrary.load();
    }

    /** Opens or creates the store, and repairs it if it is damaged. The caller holds the {@link RunLock}. */
    public static RunStore open(RunFolder folder) {
        StoreFormat.requireReadable(folder);
        boolean unmarked = StoreFormat.mark(folder);
        Optional<Summary> noted = SummaryFile.read(folder);
        Recovery.Opened opened = Recovery.open(folder);
        RunStore store = new RunStore(folder, opened.database(), noted);
        opened.keys().stream()
                .filter(key -> key.startsWith(StoreKeys.PANEL))
                .forEach(key -> store.panels.set(StoreKeys.numberOf(key)));
        store.summary.setPanels(store.panels.cardinality());
        opened.damage().ifPresent(damage -> store.repairs.add(damage + "; its sound part was kept."));
        noted.flatMap(store::lossSince).ifPresent(loss -> store.repairs.add("The store is damaged: " + loss + "."));
        if (!opened.keys().isEmpty() && (unmarked || noted.isEmpty())) {
            store.repairs.add("The store's " + (unmarked ? "format" : "summary") + " file was damaged or missing.");
        }
        return store;
    }

    /** A view of the store as it is now, also while another process writes to it. Refuses a damaged one. */
    public static RunStore read(RunFolder folder) {
        folder.requireRun();
        for (int tries = 1; ; tries++) {
            Optional<Summary> noted = SummaryFile.read(folder);
            try {
                Database.Access how =
                        RunLock.isHeld(folder) ? Database.Access.READ_BESIDE_WRITER : Database.Access.READ;
                RunStore store = new RunStore(folder, new Database(folder.database(), how), noted);
                Optional<String> loss = noted.flatMap(store::lossSince);
                if (loss.isEmpty()) {
                    return store;
                }
                store.close();
                throw StoreException.damaged(folder.store(), loss.get(), null);
            } catch (StoreException e) {
                if (tries == READS || !RunLock.isHeld(folder)) {
                    throw e;
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    /** How far a run has come. It opens the database only if the summary's own file is lost. */
    public static Summary summaryOf(RunFolder folder) {
        folder.requireRun();
        return SummaryFile.read(folder).orElseGet(() -> {
            if (!Files.exists(folder.database().resolve("CURRENT"))) {
                return Summary.getDefaultInstance();
            }
            try (RunStore store = read(folder)) {
                return store.summary();
            } catch (StoreException e) {
                if (!e.isDamage()) {
                    throw e;
                }
                return Summary.getDefaultInstance();
            }
        });
    }

    /** Notes a new job before its database is made, so that it can be resumed from the first moment. */
    public static void announce(RunFolder folder, JobRecord job) {
        if (!Files.exists(folder.database())) {
            StoreFormat.mark(folder);
            SummaryFile.write(folder, Summary.newBuilder().setJob(brief(job)).build());
        }
    }

    private static JobRecord brief(JobRecord job) {
        return job.toBuilder().clearMethod().clearPlans().clearTuning().build();
    }

    private Optional<String> lossSince(Summary noted) {
        List<String> losses = new ArrayList<>();
        if (summary.getPanels() < noted.getPanels()) {
            losses.add((noted.getPanels() - summary.getPanels()) + " panels");
        }
        if (summary.getLatest().getSteps() < noted.getLatest().getSteps()) {
            losses.add(
                    summary.hasLatest()
                            ? "the checkpoints after iteration "
                                    + summary.getLatest().getIteration()
                            : "all checkpoints");
        }
        return losses.isEmpty() ? Optional.empty() : Optional.of("it has lost " + String.join(" and ", losses));
    }

    /** The damage that opening the store found, as sentences for the user. */
    public List<String> repairs() {
        return List.copyOf(repairs);
    }

    public synchronized Summary summary() {
        return summary.build();
    }

    /** In the current format, whatever it was stored in. */
    public Optional<JobRecord> job() {
        return parse(StoreKeys.JOB, JobRecord.parser())
                .map(job -> job.getFormat() == 0 ? Formats1And2.upgrade(job) : job);
    }

    public void putJob(JobRecord job) {
        database.write(
                true,
                Map.of(StoreKeys.JOB, job.toBuilder().setFormat(FORMAT).build().toByteArray()));
        note(next -> next.setJob(brief(job)));
    }

    /** Empty until the stage's turn has come. */
    public Optional<StageRecord> stage(int index) {
        return parse(StoreKeys.numbered(StoreKeys.STAGE, index), StageRecord.parser())
                .or(() -> index == 0
                        ? parse(StoreKeys.JOB, JobRecord.parser())
                                .filter(job -> job.getFormat() == 0)
                                .map(Formats1And2::onlyStage)
                        : Optional.empty());
    }

    /** The stages that have opened and were needed, in order. */
    public List<StageRecord> stages() {
        return IntStream.range(0, job().map(JobRecord::getPlansCount).orElse(0))
                .mapToObj(this::stage)
                .flatMap(Optional::stream)
                .filter(StageRecord::hasStage)
                .toList();
    }

    public void putStage(StageRecord stage) {
        byte[] record = stage.toByteArray();
        String key = StoreKeys.numbered(StoreKeys.STAGE, stage.getIndex());
        if (!stage.hasStage()) {
            // Most stages are not needed on most lines, and the job's record is large.
            database.write(true, Map.of(key, record));
            return;
        }
        JobRecord stored = job().orElseThrow();
        JobRecord job = stored.toBuilder()
                .setFormat(FORMAT)
                .setPanelCount(Math.max(stored.getPanelCount(), stage.getFirstPanel() + stage.getPanelCount()))
                .build();
        database.write(true, Map.of(StoreKeys.JOB, job.toByteArray(), key, record));
        note(next -> next.setJob(brief(job)).setStage(stage.getName()));
    }

    /** Names the work in hand for {@code status}, where that is more than the stage that opened last. */
    public void showStage(String name) {
        note(next -> next.setStage(name));
    }

    public Outcome outcome() {
        return summary().getOutcome();
    }

    public void putOutcome(Outcome outcome) {
        if (outcome.getFinished()) {
            database.write(true, Map.of());
        }
        note(next -> next.setOutcome(outcome));
    }

    /** Where the time went and who did the work, over all processes that have run this job. */
    public Effort effort() {
        return summary().getEffort();
    }

    public void putEffort(Effort effort) {
        note(next -> next.setEffort(effort));
    }

    public boolean hasPanel(int panel) {
        synchronized (this) {
            if (panels.get(panel)) {
                return true;
            }
        }
        return database.has(StoreKeys.numbered(StoreKeys.PANEL, panel));
    }

    public <P> P panel(int panel, Class<P> type) {
        return RecordCodec.decode(panel(panel), type);
    }

    public Struct panel(int panel) {
        return parse(StoreKeys.numbered(StoreKeys.PANEL, panel), Struct.parser())
                .orElseThrow(() -> new StoreException(
                        folder.path() + ": panel " + panel + " is not in the store"
                                + (summary().getCleaned() ? ", since the run was cleaned." : "."),
                        "Resume the run to compute it."));
    }

    public void putPanel(int panel, Record content) {
        putPanel(panel, RecordCodec.encode(content));
    }

    /** Survives the death of the process at once, and a power cut from the next checkpoint on. */
    public void putPanel(int panel, Struct content) {
        database.write(false, Map.of(StoreKeys.numbered(StoreKeys.PANEL, panel), content.toByteArray()));
        synchronized (this) {
            panels.set(panel);
            summary.setPanels(panels.cardinality()).setCleaned(false);
        }
    }

    /** Gives the panels' space back. The job and its history stay. */
    public void dropPanels() {
        note(next -> {
            panels.clear();
            next.setPanels(0).setCleaned(true);
        });
        database.drop(StoreKeys.PANEL);
    }

    /** Writes a checkpoint and its state, both or neither, in place of any with the same iteration. */
    public void commit(Checkpoint step, Struct state) {
        Checkpoint checkpoint = step.toBuilder().setFormat(FORMAT).build();
        states.write(checkpoint, state);
        note(next -> {
            if (!compacting) {
                compacting = true;
                database.compactFromNowOn();
            }
            next.setLatest(checkpoint);
        });
    }

    /** One checkpoint for each iteration, from the start at iteration 0. */
    public List<Checkpoint> history() {
        return database.keys(StoreKeys.CHECKPOINT).stream()
                .map(key -> withoutPause(require(key, Checkpoint.parser())))
                .toList();
    }

    private static Checkpoint withoutPause(Checkpoint stored) {
        Checkpoint shown = stored.hasBeforePause() ? stored.getBeforePause() : stored;
        return stored.toBuilder()
                .setPhase(shown.getPhase())
                .setObjective(shown.getObjective())
                .build();
    }

    public synchronized Optional<Checkpoint> latest() {
        return summary.hasLatest() ? Optional.of(summary.getLatest()) : Optional.empty();
    }

    /** The last checkpoint of a stage. */
    public Optional<Checkpoint> latestOf(int stage) {
        return latest().filter(last -> last.getStageIndex() >= stage)
                .flatMap(last -> last.getStageIndex() == stage
                        ? Optional.of(last)
                        : history().stream()
                                .filter(checkpoint -> checkpoint.getStageIndex() == stage)
                                .reduce((earlier, later) -> later));
    }

    public Checkpoint checkpoint(int iteration) {
        return require(StoreKeys.numbered(StoreKeys.CHECKPOINT, iteration), Checkpoint.parser());
    }

    /** In the current format, whatever it was stored in. */
    public Struct state(int iteration) {
        Struct stored = require(StoreKeys.numbered(StoreKeys.STATE, iteration), Struct.parser());
        return checkpoint(iteration).getFormat() == 0
                ? Formats1And2.upgrade(stored, job().orElseThrow())
                : BulkArrays.attach(
                        stored, key -> Optional.ofNullable(database.get(key)).orElseThrow(() -> missing(key)));
    }

    private StoreException missing(String key) {
        return StoreException.damaged(folder.store(), key + " is missing", null);
    }

    private synchronized void note(Consumer<Summary.Builder> change) {
        database.requireOpen();
        change.accept(summary);
        SummaryFile.write(folder, summary.build());
    }

    private <M> M require(String key, Parser<M> parser) {
        return parse(key, parser).orElseThrow(() -> missing(key));
    }

    private <M> Optional<M> parse(String key, Parser<M> parser) {
        byte[] value = database.get(key);
        try {
            return value == null ? Optional.empty() : Optional.of(parser.parseFrom(value));
        } catch (InvalidProtocolBufferException e) {
            throw StoreException.damaged(folder.store(), key + " cannot be read", e);
        }
    }

    @Override
    public synchronized void close() {
        database.close();
    }
}
