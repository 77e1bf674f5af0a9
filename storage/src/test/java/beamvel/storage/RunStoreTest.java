package beamvel.storage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.Struct;
import beamvel.messages.proto.Summary;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunStoreTest {
    private static final int PANELS = 40;
    private static final int SAMPLES = 25_000;

    public record Panel(float[] samples) {}

    @TempDir
    Path scratch;

    private RunFolder filled() {
        RunFolder folder = new RunFolder(scratch);
        try (RunLock lock = RunLock.take(folder);
                RunStore store = RunStore.open(folder)) {
            store.putJob(JobRecord.newBuilder().setPanelCount(PANELS).build());
            for (int panel = 0; panel < PANELS; panel++) {
                store.putPanel(panel, new Panel(new float[SAMPLES]));
            }
            store.commit(Checkpoint.newBuilder().setSteps(1).build(), Struct.getDefaultInstance());
        }
        // Opening it again moves the log into a table.
        RunStore.open(folder).close();
        return folder;
    }

    @Test
    void droppingThePanelsGivesTheirSpaceBack() {
        RunFolder folder = filled();
        assertTrue(folder.storedBytes() > PANELS * SAMPLES * Float.BYTES);
        try (RunStore store = RunStore.open(folder)) {
            store.dropPanels();
            assertEquals(1, store.history().size());
        }
        assertTrue(folder.storedBytes() < SAMPLES * Float.BYTES);
    }

    @Test
    void aFlippedByteCostsOnlyThePanelThatItIsIn() throws IOException {
        RunFolder folder = filled();
        try (Stream<Path> files = Files.list(folder.database());
                RandomAccessFile table = new RandomAccessFile(
                        files.filter(file -> file.toString().endsWith(".sst"))
                                .findFirst()
                                .orElseThrow()
                                .toFile(),
                        "rw")) {
            table.seek(table.length() / 2 + 10_000);
            table.write(1);
        }
        try (RunStore store = RunStore.open(folder)) {
            assertEquals(
                    PANELS - 1,
                    IntStream.range(0, PANELS).filter(store::hasPanel).count());
            assertEquals(1, store.history().size());
            assertTrue(store.repairs().toString().contains("lost 1 panels"), store.repairs()::toString);
        }
    }

    @Test
    void aWriteThatFailsLeavesTheOldFileAndNothingElse() throws IOException {
        RunFolder folder = new RunFolder(scratch);
        folder.writeText("result", "old");
        Files.writeString(scratch.resolve(".result.999999999.partial"), "left by a killed process");
        assertThrows(
                StoreException.class,
                () -> folder.write("result", out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(scratch.resolve("result")));
        assertEquals(Set.of("result", ".beamvel-files"), Set.of(scratch.toFile().list()));
    }

    @Test
    void aClosedStoreRefusesAThreadThatComesLate() {
        RunStore store = RunStore.open(filled());
        store.close();
        assertThrows(IllegalStateException.class, () -> store.putPanel(0, new Panel(new float[1])));
    }

    @Test
    void aReaderBesideAWriterSeesAllThatWasCommittedAndLeavesNoFile() {
        RunFolder folder = new RunFolder(scratch);
        try (RunLock lock = RunLock.take(folder);
                RunStore store = RunStore.open(folder)) {
            store.putJob(JobRecord.getDefaultInstance());
            // Enough for the writer to turn several logs into tables, and to compact those.
            CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
                for (int step = 0; step < 100; step++) {
                    store.putPanel(step, new Panel(noise(250_000, step)));
                    store.commit(
                            Checkpoint.newBuilder()
                                    .setIteration(step)
                                    .setSteps(step + 1)
                                    .build(),
                            Struct.getDefaultInstance());
                }
            });
            for (boolean last = false; !last; ) {
                last = writer.isDone();
                Summary status = RunStore.summaryOf(folder);
                assertTrue(status.hasJob());
                try (RunStore reader = RunStore.read(folder)) {
                    int steps = reader.history().size();
                    assertTrue(steps >= status.getLatest().getSteps());
                    assertTrue(IntStream.range(0, steps).allMatch(reader::hasPanel));
                }
            }
            writer.join();
            assertEquals(1, folder.database().toFile().list((parent, name) -> name.startsWith("LOG")).length);
        }
    }

    public record State(float[] constant, float[] changing) {}

    private static float[] noise(int count, long seed) {
        Random random = new Random(seed);
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat();
        }
        return values;
    }

    @Test
    void bulkIsStoredInPiecesAndOnlyWhileAStateNeedsIt() {
        RunFolder folder = new RunFolder(scratch);
        float[] constant = noise(600_000, 0);
        try (RunLock lock = RunLock.take(folder);
                RunStore store = RunStore.open(folder)) {
            store.putJob(JobRecord.getDefaultInstance());
            // Three steps under each of three iterations.
            for (int step = 0; step < 9; step++) {
                store.commit(
                        Checkpoint.newBuilder()
                                .setIteration(step / 3)
                                .setSteps(step + 1)
                                .build(),
                        RecordCodec.encode(new State(constant, noise(10_000, step))));
            }
            for (int iteration = 0; iteration < 3; iteration++) {
                State state = RecordCodec.decode(store.state(iteration), State.class);
                assertArrayEquals(constant, state.constant());
                assertArrayEquals(noise(10_000, 3L * iteration + 2), state.changing());
            }
        }
        try (Database database = new Database(folder.database(), Database.Access.READ)) {
            assertEquals(3 + 3, database.keys(StoreKeys.BULK).size());
            assertTrue(database.get(StoreKeys.numbered(StoreKeys.STATE, 0)).length < 1000);
        }
    }
}
