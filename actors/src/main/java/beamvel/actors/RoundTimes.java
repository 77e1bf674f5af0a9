package beamvel.actors;

import beamvel.core.timing.Fork;
import beamvel.core.timing.Timeline;
import beamvel.core.timing.Work;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The CPU time of a round's items, on its way into the timeline. */
final class RoundTimes {
    private final Timeline.Entry period;
    private final Round round;
    private final Map<Integer, Work> items = new TreeMap<>();
    private long turns;

    RoundTimes(Timeline.Entry period, Round round) {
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

    void close() {
        period.add(Fork.ofRound(Fork.nameOf(round.kind()), Integer.MAX_VALUE, turns, List.copyOf(items.values())));
    }
}
