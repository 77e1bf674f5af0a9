package beamvel.core.signal;

import beamvel.core.Gather;
import beamvel.core.work.Span;
import beamvel.core.work.Team;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A loop over the traces of a gather, which idle threads join if it is a long one. */
public final class TraceLoop {
    /** A midpoint's gather is seldom longer, and is already one unit of work among many. */
    private static final int LEAST_SHARED = 128;

    private static final int TRACES_PER_PART = 8;

    private TraceLoop() {}

    /** Like {@link Gather#map}, for a function that is safe to call from several threads. */
    public static Gather map(Gather gather, IntFunction<float[]> trace) {
        return gather.with(gather.time(), each(gather.fold(), trace).toArray(float[][]::new));
    }

    public static <T> List<T> each(int count, IntFunction<T> item) {
        return count < LEAST_SHARED ? IntStream.range(0, count).mapToObj(item).toList() : shared(count, item);
    }

    /** For planning, when other threads have nothing to do however short the loop. */
    public static <T> List<T> shared(int count, IntFunction<T> item) {
        List<Span> parts = new Span(0, count).split(1 + count / TRACES_PER_PART);
        return Team.each(
                        parts.size(),
                        part -> parts.get(part).panels().mapToObj(item).toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }
}
