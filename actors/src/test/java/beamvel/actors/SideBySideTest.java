package beamvel.actors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import beamvel.core.toy.Reader;
import beamvel.core.toy.Toy;
import beamvel.core.work.PlainLoop;
import beamvel.core.work.StagePlan;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.JobRecord;
import beamvel.storage.RunFolder;
import beamvel.storage.RunLock;
import beamvel.storage.RunStore;
import beamvel.storage.StoredStage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The stages that only read the model, and the sideline. */
@Timeout(120)
class SideBySideTest {
    private static final Toy MODEL = new Toy(2, (where, index, x) -> 0);

    @TempDir
    Path scratch;

    private final List<String> events = new CopyOnWriteArrayList<>();

    /** Its panels are those of the model plus {@code shift}. */
    private static Reader reader(int shift, long bytes, IntConsumer onPanel) {
        return new Reader(
                "reader " + shift,
                new Toy(0, (where, index, x) -> {
                    if (!where.equals("stack")) {
                        return 0;
                    }
                    onPanel.accept(index);
                    return shift;
                }),
                bytes);
    }

    private void run(int threads, Runnable sideline, StagePlan... stages) {
        RunFolder folder = new RunFolder(scratch);
        try (Workflow workflow = new Workflow(threads);
                RunLock lock = RunLock.take(folder);
                RunStore store = RunStore.open(folder)) {
            if (store.job().isEmpty()) {
                store.putJob(JobRecord.newBuilder()
                        .addAllPlans(List.of(stages).stream()
                                .map(RecordCodec::encodeNamed)
                                .toList())
                        .build());
            }
            workflow.run(
                    new Assignment(
                            List.of(stages),
                            Toy.SOURCE,
                            store,
                            1000,
                            () -> false,
                            Optional.of(sideline),
                            Optional.empty(),
                            WorkListener.NONE),
                    new CompletableFuture<>());
        }
    }

    private void assertEachStageHasItsOwnPanels() {
        List<Toy.Value> plain = PlainLoop.stack(MODEL, Toy.SOURCE);
        try (RunStore store = RunStore.read(new RunFolder(scratch))) {
            List<StoredStage> stages = StoredStage.all(store);
            assertEquals(3, stages.size());
            for (int shift = 0; shift < stages.size(); shift++) {
                for (int panel = 0; panel < Toy.PANELS; panel++) {
                    assertEquals(
                            plain.get(panel).value() + shift,
                            stages.get(shift).panel(panel, Toy.Value.class).value());
                }
            }
        }
    }

    @Test
    void allTheirPanelsAndTheSidelineAreInFlightAtOnce() {
        Phaser meeting = new Phaser(2 * Toy.PANELS + 1);
        IntConsumer meet = panel -> meeting.arriveAndAwaitAdvance();
        run(16, meeting::arriveAndAwaitAdvance, MODEL, reader(1, 0, meet), reader(2, 0, meet));
        assertEachStageHasItsOwnPanels();
        assertEquals(
                "reader 1 and reader 2",
                RunStore.summaryOf(new RunFolder(scratch)).getStage());
    }

    @Test
    void theSidelineSeesTheFinalModelAndTheJobWaitsForIt() {
        Phaser lastPanel = new Phaser(Toy.PANELS + 1);
        Runnable sideline = () -> {
            events.add("after iteration "
                    + RunStore.summaryOf(new RunFolder(scratch)).getLatest().getIteration());
            lastPanel.arriveAndAwaitAdvance();
            LockSupport.parkNanos(300_000_000);
            events.add("ended");
        };
        run(2, sideline, MODEL, reader(1, 0, panel -> lastPanel.arrive()));
        assertEquals(List.of("after iteration 2", "ended"), events);
    }

    @Test
    void theSidelineIsOneOfTheThreadsAndMayFail() {
        AtomicInteger now = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        IntConsumer counted = panel -> {
            most.accumulateAndGet(now.incrementAndGet(), Math::max);
            LockSupport.parkNanos(20_000_000);
            now.decrementAndGet();
        };
        Runnable failing = () -> {
            IntStream.range(0, 5).forEach(counted);
            events.add("failing");
            throw new IllegalStateException("broken");
        };
        run(1, failing, MODEL, reader(1, 0, counted), reader(2, 0, counted));
        assertEquals(1, most.get());
        assertEquals(List.of("failing"), events);
        assertEachStageHasItsOwnPanels();
    }

    @Test
    void thereIsNoSidelineWhereMemoryIsShort() {
        long bytes = Runtime.getRuntime().maxMemory() / 2;
        run(2, () -> events.add("sideline"), MODEL, reader(1, 0, panel -> {}), reader(2, bytes, panel -> {}));
        assertEquals(List.of(), events);
        assertEachStageHasItsOwnPanels();
    }

    @Test
    void aResumedJobStacksOnlyWhatIsMissingOfEach() {
        AtomicBoolean broken = new AtomicBoolean(true);
        Reader first = reader(1, 0, panel -> events.add("first " + panel));
        Reader second = reader(2, 0, panel -> {
            if (panel == 4 && broken.get()) {
                throw new IllegalStateException("broken");
            }
            events.add("second " + panel);
        });
        String message = assertThrows(WorkFailedException.class, () -> run(1, () -> {}, MODEL, first, second))
                .getMessage();
        assertEquals("stacking CDP 104 failed", message.substring(0, message.indexOf(':')));
        broken.set(false);
        run(1, () -> {}, MODEL, first, second);
        assertEquals(2 * Toy.PANELS, events.size(), events::toString);
        assertEachStageHasItsOwnPanels();
    }
}
