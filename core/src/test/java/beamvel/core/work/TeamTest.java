package beamvel.core.work;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Numbers;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class TeamTest {
    private static void meet(CyclicBarrier barrier) {
        try {
            barrier.await();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    @Property(tries = 30, seed = "1")
    void nestedLoopsKeepTheirOrder(
            @ForAll @IntRange(min = 1, max = 9) int threads, @ForAll @IntRange(max = 12) int count) {
        List<List<Integer>> rows =
                new Team(threads).call(() -> Team.each(count, row -> Team.each(count, i -> row * count + i)));
        assertEquals(
                IntStream.range(0, count * count).boxed().toList(),
                rows.stream().flatMap(List::stream).toList());
    }

    @Test
    void everyIdleThreadHelps() {
        CyclicBarrier all = new CyclicBarrier(5);
        List<Thread> threads = new Team(5)
                .call(() -> Team.each(5, i -> {
                    meet(all);
                    return Thread.currentThread();
                }));
        assertEquals(5, Set.copyOf(threads).size());
    }

    @Test
    void nestedLoopsFeed64Threads() {
        CyclicBarrier all = new CyclicBarrier(64);
        List<List<List<Thread>>> threads = new Team(64)
                .call(() -> Team.each(
                        4,
                        i -> Team.each(
                                4,
                                j -> Team.each(4, k -> {
                                    meet(all);
                                    return Thread.currentThread();
                                }))));
        assertEquals(
                64,
                threads.stream()
                        .flatMap(List::stream)
                        .flatMap(List::stream)
                        .distinct()
                        .count());
    }

    @Test
    void aPlaceThatComesFreeGoesToALoopThatIsUnderWay() {
        Team team = new Team(2);
        CyclicBarrier begun = new CyclicBarrier(2);
        CyclicBarrier both = new CyclicBarrier(2);
        CompletableFuture<List<Thread>> loop = team.call(() -> {
            CompletableFuture<List<Thread>> other =
                    CompletableFuture.supplyAsync(() -> team.call(() -> Team.each(2, i -> {
                        if (i == 0) {
                            meet(begun);
                        }
                        meet(both);
                        return Thread.currentThread();
                    })));
            meet(begun);
            return other;
        });
        team.offerHelp();
        assertEquals(2, Set.copyOf(loop.join()).size());
    }

    @Test
    void noMoreThreadsComputeThanTheTeamHas() {
        AtomicInteger now = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        new Team(3)
                .call(() -> Team.each(200, i -> {
                    most.accumulateAndGet(now.incrementAndGet(), Math::max);
                    LockSupport.parkNanos(200_000);
                    return now.decrementAndGet();
                }));
        assertTrue(most.get() <= 3, most::toString);
    }

    @Test
    void withoutATeamTheCallerWorksAlone() {
        assertEquals(Set.of(Thread.currentThread()), Set.copyOf(Team.each(50, i -> Thread.currentThread())));
    }

    @Test
    void theFirstFailureIsThrownOnceAllHaveEnded() {
        CyclicBarrier all = new CyclicBarrier(3);
        AtomicInteger ended = new AtomicInteger();
        RuntimeException failure = assertThrows(
                RuntimeException.class,
                () -> new Team(3)
                        .call(() -> Team.each(3, i -> {
                            meet(all);
                            LockSupport.parkNanos(i == 1 ? 50_000_000 : 0);
                            ended.incrementAndGet();
                            if (i > 0) {
                                throw new IllegalArgumentException("item " + i);
                            }
                            return i;
                        })));
        assertEquals("item 1", failure.getMessage());
        assertEquals(3, ended.get());
    }

    @Test
    void manyNumbersComeInOrder() {
        assertArrayEquals(
                Numbers.tabulate(5_000_000, i -> i), new Team(3).call(() -> Team.tabulate(5_000_000, i -> i)));
    }

    @Property(tries = 50, seed = "4")
    void thePartsOfALoopTakeEachIndexOnce(
            @ForAll @IntRange(max = 3000) int count, @ForAll @IntRange(max = 9000) int size) {
        AtomicIntegerArray taken = new AtomicIntegerArray(count);
        new Team(4).call(() -> {
            Team.inParts(count, size, (from, to) -> IntStream.range(from, to).forEach(taken::incrementAndGet));
            return true;
        });
        assertTrue(IntStream.range(0, count).allMatch(i -> taken.get(i) == 1));
    }

    /** Each loop needs both threads, and opens while the helper is awake, is falling asleep, or sleeps. */
    @Test
    void aHelperComesBackAfterAPauseOfAnyLength() {
        Team team = new Team(2);
        for (int step = 0; step < 300; step++) {
            CyclicBarrier both = new CyclicBarrier(2);
            team.call(() -> {
                Team.forEach(2, i -> meet(both));
                return true;
            });
            assertEquals(0, both.getNumberWaiting());
            LockSupport.parkNanos(step * Team.LINGER_NANOS / 200);
        }
    }

    @Test
    void batchedItemsAreComputedOnceEach() {
        AtomicInteger calls = new AtomicInteger();
        Batched<Integer> squares = new Batched<>(1000, i -> {
            calls.incrementAndGet();
            return i * i;
        });
        assertTrue(new Team(4).call(() -> IntStream.range(0, 1000).allMatch(i -> squares.apply(i) == i * i)));
        assertEquals(1000, calls.get());
    }

    @Property(tries = 50, seed = "2")
    void thePartsOfASpanCoverItEvenly(
            @ForAll @IntRange(min = 1, max = 300) int count, @ForAll @IntRange(min = 1, max = 20) int parts) {
        Span whole = new Span(7, count);
        List<Span> split = whole.split(parts);
        assertArrayEquals(
                whole.panels().toArray(),
                split.stream().flatMapToInt(Span::panels).toArray());
        assertTrue(split.stream().allMatch(part -> Math.abs(part.count() - (double) count / parts) < 1));
    }
}
