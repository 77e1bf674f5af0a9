package beamvel.core.work;

import java.util.List;
import java.util.stream.IntStream;

/** A run of neighbouring panels. It names a unit of work. */
public record Span(int first, int count) {
    /** One span for each of so many panels. */
    public static List<Span> singles(int panels) {
        return IntStream.range(0, panels).mapToObj(panel -> new Span(panel, 1)).toList();
    }

    public int last() {
        return first + count - 1;
    }

    public IntStream panels() {
        return IntStream.range(first, first + count);
    }

    /** This span in so many nearly equal parts. */
    public List<Span> split(int parts) {
        return IntStream.range(0, parts)
                .mapToObj(i -> new Span(first + before(i, parts), before(i + 1, parts) - before(i, parts)))
                .toList();
    }

    private int before(int part, int parts) {
        return (int) ((long) part * count / parts);
    }
}
