package beamvel.seismic;

import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Writes whole numbers as an observer would: 1-3, 7, 12-14. */
final class NumberRuns {
    private static final int MOST_RUNS = 8;

    private NumberRuns() {}

    static String of(IntStream numbers) {
        int[] sorted = numbers.distinct().sorted().toArray();
        StringJoiner text = new StringJoiner(", ");
        int start = 0;
        for (int runs = 0; start < sorted.length && runs < MOST_RUNS; runs++) {
            int end = start;
            while (end + 1 < sorted.length && sorted[end + 1] == sorted[end] + 1) {
                end++;
            }
            text.add(
                    end == start
                            ? Integer.toString(sorted[start])
                            : sorted[start] + (sorted[start] < 0 ? " to " : "-") + sorted[end]);
            start = end + 1;
        }
        return text + (start < sorted.length ? " and " + (sorted.length - start) + " more" : "");
    }
}
