package beamvel.seismic;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Items sorted into groups by a whole number.
 *
 * @param keys each group's number, rising
 * @param members the items, group after group
 * @param starts where each group starts in {@code members}, and the last one ends
 */
record Groups(int[] keys, int[] members, int[] starts) {
    /** Groups the items by their entries in {@code keyOf}; within a group they rise. */
    static Groups of(int[] items, int[] keyOf) {
        long[] pairs = new long[items.length];
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = (long) keyOf[items[i]] << 32 | items[i];
        }
        Arrays.sort(pairs);
        int[] members = new int[pairs.length];
        IntStream.Builder keys = IntStream.builder();
        IntStream.Builder starts = IntStream.builder();
        for (int i = 0; i < pairs.length; i++) {
            members[i] = (int) pairs[i];
            if (i == 0 || pairs[i] >> 32 != pairs[i - 1] >> 32) {
                keys.add((int) (pairs[i] >> 32));
                starts.add(i);
            }
        }
        return new Groups(
                keys.build().toArray(),
                members,
                starts.add(pairs.length).build().toArray());
    }

    /** Groups all indices of {@code keyOf}. */
    static Groups of(int[] keyOf) {
        return of(IntStream.range(0, keyOf.length).toArray(), keyOf);
    }

    /** Without the other items, and without the groups that are then empty. */
    Groups keeping(IntPredicate kept) {
        int[] sizes = IntStream.range(0, count())
                .map(g -> (int) Arrays.stream(members, starts[g], starts[g + 1])
                        .filter(kept)
                        .count())
                .toArray();
        int[] ends = IntStream.concat(IntStream.of(0), Arrays.stream(sizes).filter(size -> size > 0))
                .toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        return new Groups(
                IntStream.range(0, count())
                        .filter(g -> sizes[g] > 0)
                        .map(g -> keys[g])
                        .toArray(),
                Arrays.stream(members).filter(kept).toArray(),
                ends);
    }

    int count() {
        return keys.length;
    }

    int size(int group) {
        return starts[group + 1] - starts[group];
    }

    int[] get(int group) {
        return Arrays.copyOfRange(members, starts[group], starts[group + 1]);
    }

    /** For each group, the mean of its items' values. */
    double[] means(IntToDoubleFunction value) {
        double[] means = new double[count()];
        for (int group = 0; group < means.length; group++) {
            for (int i = starts[group]; i < starts[group + 1]; i++) {
                means[group] += value.applyAsDouble(members[i]);
            }
            means[group] /= size(group);
        }
        return means;
    }
}
