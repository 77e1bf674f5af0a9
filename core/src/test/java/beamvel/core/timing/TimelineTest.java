package beamvel.core.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.work.Team;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private static Work random(Random random, int depth) {
        Work work = Work.serial(random.nextInt(1000));
        for (int loops = depth == 0 ? 0 : random.nextInt(6); loops > 0; loops--) {
            List<Work> items = IntStream.range(0, 2 + random.nextInt(12))
                    .mapToObj(i -> random(random, depth - 1))
                    .toList();
            Work next = new Work(List.of(Fork.ofLoop("loop " + random.nextInt(2), items)), random.nextInt(1000));
            long both = work.cpu() + next.cpu();
            work = work.then(next, 2);
            assertEquals(both, work.cpu());
        }
        return work;
    }

    @Property(tries = 200, seed = "1")
    void thinningKeepsTheTimeWithinItsBudget(@ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int budget) {
        Work work = random(new Random(seed), 3);
        Work thin = work.thinned(budget);
        assertEquals(work.cpu(), thin.cpu());
        assertTrue(thin.size() <= budget, () -> thin.size() + " timings");
    }

    @Test
    void aLongRunHasASmallRecord() {
        Timeline timeline = Timeline.fromNow();
        List<Work> units = IntStream.range(0, 5000).mapToObj(Work::serial).toList();
        for (int pass = 0; pass < 2000; pass++) {
            timeline.current().add(Fork.ofRound("pass", 64, 10, units));
        }
        Work work = timeline.periods().get(0).work();
        assertTrue(work.size() <= Timeline.MOST_TIMINGS);
        assertEquals(2000, work.forks().stream().mapToLong(Fork::times).sum());
        assertEquals(2000 * (10 + 5000L * 4999 / 2), work.cpu());
    }

    @Test
    void theLoopsOfATeamAreRecordedInsideEachOther() {
        Timeline timeline = Timeline.fromNow();
        timeline.enter("loops").measure(() -> new Team(3).call(() -> Team.each(5, i -> Team.each(2 + i, j -> j))));
        Fork outer = timeline.periods().get(1).work().forks().get(0);
        assertEquals("TimelineTest", outer.name());
        assertEquals(
                List.of(2, 3, 4, 5, 6),
                outer.items().stream()
                        .map(item -> item.forks().get(0).items().size())
                        .toList());
    }

    @Test
    void aResumedRunAddsToItsPeriods() {
        Timeline timeline = Timeline.fromNow();
        timeline.follow(List.of(new Period("solving", Work.serial(5), 7, 7, 0)));
        timeline.enter("solving").add(Work.serial(3));
        Period solving = timeline.periods().get(0);
        assertEquals("solving", solving.name());
        assertEquals(8, solving.work().cpu());
    }
}
