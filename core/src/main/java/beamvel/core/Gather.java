package beamvel.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Traces that are processed together, usually those of one midpoint in order of offset.
 *
 * @param midpoints metres along the line, for each trace
 * @param halfOffsets metres, never negative; the papers' h
 * @param traces finite samples on {@code time}
 */
public record Gather(Axis time, double[] midpoints, double[] halfOffsets, float[][] traces) {
    public Gather byOffset() {
        return select(IntStream.range(0, fold())
                .boxed()
                .sorted(Comparator.comparingDouble(j -> halfOffsets[j]))
                .mapToInt(Integer::intValue)
                .toArray());
    }

    public int fold() {
        return traces.length;
    }

    /** The traces with the given indices, in that order. */
    public Gather select(int[] indices) {
        return new Gather(
                time,
                Numbers.tabulate(indices.length, i -> midpoints[indices[i]]),
                Numbers.tabulate(indices.length, i -> halfOffsets[indices[i]]),
                Arrays.stream(indices).mapToObj(i -> traces[i]).toArray(float[][]::new));
    }
}
