package beamvel.benchmarks.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.timing.Fork;
import beamvel.core.timing.Period;
import beamvel.core.timing.Work;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Schedules whose length can be worked out by hand. */
class ReplayTest {
    private static final long SECOND = 1_000_000_000;
    private static final double WAKINGS = 1e-3;

    private static List<Work> taking(int... seconds) {
        return Arrays.stream(seconds)
                .mapToObj(each -> Work.serial(each * SECOND))
                .toList();
    }

    private static Work of(Fork fork) {
        return new Work(List.of(fork), 0);
    }

    @Test
    void unitsStartInOrderSoALongLastOneIsWaitedFor() {
        Work round = of(Fork.ofRound("pass", 64, 0, taking(1, 1, 1, 1, 4)));
        assertEquals(8, Replay.seconds(round, 1), 1e-9);
        assertEquals(6, Replay.seconds(round, 2), WAKINGS);
        assertEquals(4, Replay.seconds(round, 64), WAKINGS);
    }

    @Test
    void idleThreadsHelpInsideTheUnitsThatAreInFlight() {
        Work unit = Work.serial(SECOND).then(of(Fork.ofLoop("loop", taking(1, 1, 1, 1, 1, 1, 1, 1))), 1);
        List<Work> units = Collections.nCopies(4, unit);
        assertEquals(2, Replay.seconds(of(Fork.ofRound("pass", 64, 0, units)), 32), WAKINGS);
        assertEquals(4, Replay.seconds(of(Fork.ofRound("pass", 2, 0, units)), 32), WAKINGS);
        assertEquals(9, Replay.seconds(of(Fork.ofRound("pass", 64, 0, units)), 4), WAKINGS);
    }

    @Test
    void theAggregatorTakesOneShareAtATime() {
        assertEquals(5, Replay.seconds(of(Fork.ofRound("pass", 64, 4 * SECOND, taking(1, 1, 1, 1))), 4), WAKINGS);
    }

    @Test
    void aSampleStandsForItsLoopsAndTheirWakings() {
        Work loops = of(new Fork("loop", 0, 20 * SECOND, 10_000, 0, 0, taking(1, 1)));
        assertEquals(10 + 10_000 * (Replay.WAKING + Replay.HAND_OVER) / SECOND, Replay.seconds(loops, 2), WAKINGS);
    }

    @Test
    void aHelperIsAwakeAfterAShortPauseAndAsleepAfterALongOne() {
        Fork loop = Fork.ofLoop("loop", taking(1, 1));
        for (long pause : new long[] {Team.LINGER_NANOS / 2, 2 * Team.LINGER_NANOS}) {
            Work twice = of(loop).then(Work.serial(pause), 2).then(of(loop), 2);
            double second = pause < Team.LINGER_NANOS ? Replay.HAND_OVER : Replay.WAKING;
            assertEquals(
                    2 + (Replay.WAKING + pause + second + 2 * Replay.HAND_OVER) / SECOND,
                    Replay.seconds(twice, 2),
                    1e-7);
        }
    }

    @Test
    void theCompilerFillsIdleCores() {
        Period period = new Period("serial", Work.serial(4 * SECOND), 0, 6 * SECOND, 0);
        assertEquals(6, Replay.seconds(period, 1), 1e-9);
        assertEquals(4, Replay.seconds(period, 128), 0.01);
    }
}
