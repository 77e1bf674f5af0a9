package beamvel.core.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A parallel loop, or the units of one round of the workflow. Its items wait for the work before it, and the work after
 * it waits for all of them. One sample may stand for many loops of the same name. Times are nanoseconds of CPU.
 *
 * @param before the serial time that led up to the loops
 * @param inside the time of all the loops that this stands for
 * @param times how many loops those are
 * @param atOnce for a round, the most units that may be in flight; 0 for a loop of a team
 * @param turns the sample's time in handing out units and summing their shares, which one thread does at a time
 * @param items those of the sample, in order
 */
public record Fork(String name, long before, long inside, long times, int atOnce, long turns, List<Work> items) {
    /** Itself and two items. */
    static final int LEAST_SIZE = 3;

    private static final ClassValue<String> NAMES = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            String name = type.getName();
            int inner = name.indexOf('$');
            return name.substring(name.lastIndexOf('.') + 1, inner < 0 ? name.length() : inner);
        }
    };

    public static Fork ofLoop(String name, List<Work> items) {
        return ofRound(name, 0, 0, items);
    }

    public static Fork ofRound(String name, int atOnce, long turns, List<Work> items) {
        return new Fork(name, 0, turns + cpuOf(items), 1, atOnce, turns, items);
    }

    /** The name of the source file that has a loop's body or a round's pass. */
    public static String nameOf(Class<?> type) {
        return NAMES.get(type);
    }

    private static long cpuOf(List<Work> items) {
        long cpu = 0;
        for (Work item : items) {
            cpu += item.cpu();
        }
        return cpu;
    }

    public long cpu() {
        return before + inside;
    }

    /** The factor from the sample's times to those of all the loops that it stands for. */
    public double scale() {
        return (double) inside / Math.max(1, turns + cpuOf(items));
    }

    int size() {
        int size = 1;
        for (Work item : items) {
            size += item.size();
        }
        return size;
    }

    Fork after(long serial) {
        return new Fork(name, before + serial, inside, times, atOnce, turns, items);
    }

    /** Keeps one of the two samples, with odds in proportion to their times, so that the replayed time has no bias. */
    Fork merged(Fork other) {
        long both = inside + other.inside;
        Fork kept = new SplittableRandom(both).nextDouble() * both < inside ? this : other;
        return new Fork(name, before + other.before, both, times + other.times, kept.atOnce, kept.turns, kept.items);
    }

    /** Thins the items' own loops, and then joins neighbouring items. */
    Fork thinned(int budget) {
        if (size() <= budget) {
            return this;
        }
        int count = Math.min(items.size(), budget - 1);
        double spare = (budget - 1.0 - count) / Math.max(1, cpuOf(items));
        List<Work> fewer = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            List<Work> joined = items.subList((int) (i * items.size() / count), (int) ((i + 1) * items.size() / count));
            fewer.add(
                    joined.size() > 1
                            ? Work.serial(cpuOf(joined))
                            : joined.get(0)
                                    .thinned(1 + (int) (spare * joined.get(0).cpu())));
        }
        return new Fork(name, before, inside, times, atOnce, turns, List.copyOf(fewer));
    }
}
