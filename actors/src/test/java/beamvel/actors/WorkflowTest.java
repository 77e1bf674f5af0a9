package beamvel.actors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.toy.Heavy;
import beamvel.core.toy.Pausing;
import beamvel.core.toy.Toy;
import beamvel.core.work.PlainLoop;
import beamvel.core.work.StagePlan;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.StageRecord;
import beamvel.messages.proto.Struct;
import beamvel.storage.RunFolder;
import beamvel.storage.RunLock;
import beamvel.storage.RunStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
class WorkflowTest implements WorkListener {
    private static final Toy SOUND = new Toy(4, (where, index, x) -> 0);

    @TempDir
    Path scratch;

    private final List<String> retries = new CopyOnWriteArrayList<>();
    private final List<Integer> stackedCounts = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Boolean> stop = new CompletableFuture<>();
    private Consumer<Checkpoint> onCommit = checkpoint -> {};
    private Optional<Duration> timeout = Optional.empty();

    @Override
    public void stacked(int done, int total) {
        stackedCounts.add(done);
    }

    @Override
    public void committed(Checkpoint checkpoint) {
        onCommit.accept(checkpoint);
    }

    @Override
    public void retrying(String what) {
        retries.add(what);
    }

    /** Returns the last state. */
    private Struct run(Toy method, int threads) {
        return run(List.of(method), threads, 1_000_000);
    }

    private Struct run(List<StagePlan> stages, int threads, int mostIterations) {
        RunFolder folder = new RunFolder(scratch);
        try (Workflow workflow = new Workflow(threads);
                RunLock lock = RunLock.take(folder);
                RunStore store = RunStore.open(folder)) {
            if (store.job().isEmpty()) {
                store.putJob(JobRecord.newBuilder()
                        .addAllPlans(
                                stages.stream().map(RecordCodec::encodeNamed).toList())
                        .build());
            }
            workflow.run(
                    new Assignment(
                            stages, Toy.SOURCE, store, mostIterations, () -> false, Optional.empty(), timeout, this),
                    stop);
            return store.state(store.latest().orElseThrow().getIteration());
        }
    }

    private static Struct inPlainLoop(Toy method) {
        return RecordCodec.encode(
                PlainLoop.over(method, PlainLoop.stack(method, Toy.SOURCE)).solve(method, step -> {}));
    }

    /** A method whose item 3 misbehaves in one place, the first few times. */
    private static Toy faulty(String place, int times, java.util.function.DoubleSupplier fault) {
        AtomicInteger calls = new AtomicInteger();
        return new Toy(
                4,
                (where, index, x) -> where.equals(place) && index == 3 && calls.incrementAndGet() <= times
                        ? fault.getAsDouble()
                        : 0);
    }

    private static double fail() {
        throw new IllegalStateException("broken");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 64})
    void actorsGiveTheBytesOfThePlainLoop(int threads) {
        assertEquals(inPlainLoop(SOUND), run(SOUND, threads));
        assertEquals(List.of(), retries);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void pausesLeaveNoMarkOnTheHistory(int pauses) {
        run(List.of(new Pausing(SOUND, pauses)), 2, 100);
        try (RunStore store = RunStore.read(new RunFolder(scratch))) {
            assertEquals(
                    List.of("start 9.0", "low band 5.0", "high band 3.0"),
                    store.history().stream()
                            .map(step -> step.getPhase() + " " + step.getObjective())
                            .toList());
        }
    }

    @Test
    void atTheLimitTheNextSolversPanelsAreNotStacked() {
        run(List.of(new Toy(2, SOUND.hookNumber()), new Toy.Again(true)), 2, 2);
        assertEquals(Toy.PANELS, stackedCounts.size());
    }

    @Test
    void noMoreUnitsAreInFlightThanTheHeapHolds() {
        AtomicInteger now = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        Toy counted = new Toy(4, (where, index, x) -> {
            if (where.equals("stack") || where.equals("unit")) {
                most.accumulateAndGet(now.incrementAndGet(), Math::max);
                LockSupport.parkNanos(2_000_000);
                now.decrementAndGet();
            }
            return 0;
        });
        Struct state = run(List.of(new Heavy(counted, Runtime.getRuntime().maxMemory() / 4)), 64, 1_000_000);
        assertEquals(inPlainLoop(SOUND), state);
        assertTrue(most.get() <= 2, most::toString);
    }

    @Test
    void theUnitsInFlightComeBeforeThoseThatAreKept() {
        assertEquals(new HeapBudget(64, 5500), HeapBudget.of(new Heavy(SOUND, 10), 64, 10_000));
        assertEquals(new HeapBudget(8, 1900), HeapBudget.of(new Heavy(SOUND, 700), 64, 10_000));
        assertEquals(new HeapBudget(1, 0), HeapBudget.of(new Heavy(SOUND, 9000), 64, 10_000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"read", "stack", "unit"})
    void whatThrowsIsDoneAgainAndCountedOnce(String place) {
        assertEquals(inPlainLoop(SOUND), run(faulty(place, 2, WorkflowTest::fail), 1));
        assertEquals(2, retries.size());
        assertEquals(List.of(1, 2, 3, 4, 5, 6), stackedCounts);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stack", "unit"})
    void whatAlwaysThrowsEndsTheJobAndNamesItsMidpoint(String place) {
        Toy method = faulty(place, Scheduler.ATTEMPTS, WorkflowTest::fail);
        String message =
                assertThrows(WorkFailedException.class, () -> run(method, 2)).getMessage();
        assertTrue(message.contains("CDP 103") && message.contains("broken"), message);
        assertEquals(2, retries.size());
        assertEquals(inPlainLoop(SOUND), run(method, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"read", "stack", "unit"})
    void whatHangsIsDoneAgainAndItsLateReplyIgnored(String place) {
        timeout = Optional.of(Duration.ofSeconds(1));
        CompletableFuture<Double> wrongAnswer = new CompletableFuture<>();
        AtomicInteger calls = new AtomicInteger();
        Toy method = new Toy(4, (where, index, x) -> {
            int call = where.equals(place) && index == 3 ? calls.incrementAndGet() : 0;
            if (call == 2) {
                // The first attempt now answers before the second.
                wrongAnswer.complete(1000.0);
                java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
            }
            return call == 1 ? wrongAnswer.join() : 0;
        });
        assertEquals(inPlainLoop(SOUND), run(method, 1));
        assertTrue(retries.stream().anyMatch(what -> what.contains("no answer")), retries::toString);
    }

    @Test
    void whatAlwaysHangsEndsTheJob() {
        timeout = Optional.of(Duration.ofMillis(500));
        CompletableFuture<Double> never = new CompletableFuture<>();
        String message = assertThrows(WorkFailedException.class, () -> run(faulty("unit", 99, never::join), 1))
                .getMessage();
        never.complete(0.0);
        assertTrue(message.contains("CDP 103") && message.contains("run.unit-timeout"), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"read", "stack", "unit", "state"})
    void lackOfMemoryAnywhereEndsTheJob(String place) {
        Toy method = faulty(place, 1, () -> new long[Integer.MAX_VALUE].length);
        try {
            run(method, 2);
            throw new AssertionError("the job went on");
        } catch (OutOfMemoryError expected) {
            assertEquals(inPlainLoop(SOUND), run(method, 2));
        }
    }

    @Test
    void aTrialThatGivesNanIsRejected() {
        AtomicInteger rejected = new AtomicInteger();
        Toy method = new Toy(4, (where, index, x) -> x > 2 && rejected.incrementAndGet() > 0 ? Double.NaN : 0);
        Toy.State last = RecordCodec.decode(run(method, 2), Toy.State.class);
        assertTrue(rejected.get() > 0);
        assertEquals(0, last.search().at().gradient()[0], 1e-2);
    }

    @Test
    void noCheckpointHoldsANumberThatIsNotFinite() {
        String message = assertThrows(WorkFailedException.class, () -> run(faulty("state", 1, () -> 1.0 / 0), 2))
                .getMessage();
        assertTrue(message.contains("ballast is not finite"), message);
        assertEquals(2, RunStore.summaryOf(new RunFolder(scratch)).getLatest().getIteration());
    }

    @Test
    void stoppingDoesNotWaitForAUnit() {
        CompletableFuture<Double> never = new CompletableFuture<>();
        assertThrows(
                CancellationException.class,
                () -> run(faulty("unit", 1, () -> stop.complete(true) ? never.join() : 0), 1));
        never.complete(0.0);
        assertFalse(RunLock.isHeld(new RunFolder(scratch)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 5, 9, 11, 1000})
    void stagesFollowEachOtherWhereverTheJobIsStopped(int firstLimit) {
        List<StagePlan> stages = List.of(SOUND, new Toy.Again(false), new Toy.Again(true), new Toy.Again(true));
        run(stages, 2, firstLimit);
        Struct last = run(stages, 1, 1000);
        assertEquals(inPlainLoop(new Toy(5, (where, index, x) -> where.equals("stack") ? 0.05 : 0)), last);
        // The second stage shares the first one's panels, and the fourth is not needed.
        assertEquals(2 * Toy.PANELS, stackedCounts.size());
        try (RunStore store = RunStore.read(new RunFolder(scratch))) {
            assertEquals(
                    List.of(0, 0, Toy.PANELS),
                    store.stages().stream().map(StageRecord::getFirstPanel).toList());
            assertEquals(
                    List.of(0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2),
                    store.history().stream().map(Checkpoint::getStageIndex).toList());
        }
    }

    private record Use(long heap, long resident, long threads, long files) {
        static Use now() {
            System.gc();
            try (Stream<Path> files = Files.list(Path.of("/proc/self/fd"))) {
                String status = Files.readString(Path.of("/proc/self/status"));
                return new Use(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20,
                        Long.parseLong(status.replaceAll("(?s).*RssAnon:\\s*(\\d+).*", "$1")) >> 10,
                        ManagementFactory.getThreadMXBean().getThreadCount(),
                        files.count());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The states between the first and the last sample add up to 150 MB. */
    @Test
    @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
    void twoThousandIterationsTakeNoMoreMemoryThreadsOrFiles() {
        List<Use> uses = new ArrayList<>();
        onCommit = checkpoint -> {
            if (checkpoint.getIteration() % 100 == 0) {
                uses.add(Use.now());
            }
        };
        run(new Toy(2000, SOUND.hook()), 2);
        Use early = uses.get(4);
        Use late = uses.get(20);
        System.out.println("after 400 iterations: " + early + "; after 2000: " + late);
        assertTrue(late.heap() <= early.heap() + 4, uses::toString);
        assertTrue(late.resident() <= early.resident() + 64, uses::toString);
        assertTrue(late.threads() <= early.threads() + 2, uses::toString);
        // The store holds up to ten tables open, and a compaction two files more.
        assertTrue(late.files() <= uses.get(0).files() + 12, uses::toString);
    }
}
