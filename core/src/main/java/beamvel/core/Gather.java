package beamvel.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Traces that are processed together, usually those of one midpoint in order of offset.
 *
 * @param midpoints metres along the line, for each trace
 * @param halfOffsets metres, never negative; the papers' h
 * @param traces finite samples on {@code time}
 */
public record Gather(
        Axis time, double[] midpoints, double[] halfOffsets, float[][] traces, Station[] sources, Station[] receivers) {
    /** Traces on flat ground, each with its receiver ahead of its source. */
    public Gather(Axis time, double[] midpoints, double[] halfOffsets, float[][] traces) {
        this(
                time,
                midpoints,
                halfOffsets,
                traces,
                stations(midpoints, -1, halfOffsets),
                stations(midpoints, 1, halfOffsets));
    }

    private static Station[] stations(double[] midpoints, int side, double[] halfOffsets) {
        return Arrays.stream(Numbers.plus(midpoints, side, halfOffsets))
                .mapToObj(Station::at)
                .toArray(Station[]::new);
    }

    /** The traces of several gathers on one time axis, in turn. */
    public static Gather join(List<Gather> parts) {
        return new Gather(
                parts.get(0).time,
                Numbers.concatenate(parts.stream().map(Gather::midpoints).toList()),
                Numbers.concatenate(parts.stream().map(Gather::halfOffsets).toList()),
                parts.stream().flatMap(part -> Arrays.stream(part.traces)).toArray(float[][]::new),
                parts.stream().flatMap(part -> Arrays.stream(part.sources)).toArray(Station[]::new),
                parts.stream().flatMap(part -> Arrays.stream(part.receivers)).toArray(Station[]::new));
    }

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
                Arrays.stream(indices).mapToObj(i -> traces[i]).toArray(float[][]::new),
                Arrays.stream(indices).mapToObj(i -> sources[i]).toArray(Station[]::new),
                Arrays.stream(indices).mapToObj(i -> receivers[i]).toArray(Station[]::new));
    }

    /** The same geometry with other samples. */
    public Gather with(Axis otherTime, float[][] otherTraces) {
        return new Gather(otherTime, midpoints, halfOffsets, otherTraces, sources, receivers);
    }

    /** The same geometry with each trace made anew from its index. */
    public Gather map(IntFunction<float[]> trace) {
        return with(time, IntStream.range(0, fold()).mapToObj(trace).toArray(float[][]::new));
    }
}
