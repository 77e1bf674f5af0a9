package beamvel.actors;

import beamvel.core.timing.Fork;
import beamvel.core.timing.Timeline;
import beamvel.core.timing.Work;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The CPU time of a round's items, on its way into the timeline. */
final class RoundTimes {
    private final Timeline.Entry period;
    private final Round round;
    private final Map<Integer, Work> items = new TreeMap<>();
    private final int atOnce;
    private long turns;

    RoundTimes(Timeline.Entry period, Round round, Site local) {
        int limit = round.atOnce(local);
        // A machine with more cores has more memory too, so only a limit that held this run back is noted.
        atOnce = limit < local.threads() ? limit : Integer.MAX_VALUE;
        this.period = period;
        this.round = round;
    }

    /** @param turn the aggregator's own work on the task's result */
    void add(Task task, Work turn) {
        // Among very many items, the loops inside one matter little.
        items.put(
                task.item(),
                task.work.thinned(Timeline.MOST_TIMINGS / round.items().size()));
        turns += turn.cpu();
    }

    /** It began before the first item. */
    void addSideline(Work work) {
        items.put(-1, work);
    }

    void close() {
        String name = round.kinds().stream().map(Fork::nameOf).collect(Collectors.joining(" and "));
        period.add(Fork.ofRound(name, atOnce, turns, List.copyOf(items.values())));
    }
}
