package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.beam.BeamStacking;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A stretch of the line that is inverted on its own.
 *
 * @param along its columns of the line's grid
 */
public record Segment(int firstPanel, int panelCount, Axis along) {
    /** A segment's own part is about this many cables long. Rays link nothing further apart, and horizons drift. */
    private static final double CORE = 1.5;

    /** A line of fewer cables is one segment. */
    private static final double LONG = 6;

    /** It reaches this many cables into each neighbour, so that its own part is crossed by all its rays. */
    static final double OVERLAP = 0.6;

    /** Enough work to outweigh a message and the columns that neighbouring blocks both need. */
    private static final int PANELS_PER_BLOCK = 12;

    /** The whole line, or an even number of overlapping segments if it is long. */
    static List<Segment> cover(BeamTomography method) {
        BeamStacking stacking = method.stacking();
        double cable = 2 * method.line().farHalfOffset();
        double length = method.line().length();
        if (method.layered() || length < LONG * cable) {
            return List.of(new Segment(0, stacking.panelCount(), method.along()));
        }
        int count = 2 * (int) Math.round(length / (2 * CORE * cable));
        List<Segment> segments = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double centre = method.line().positions()[0] + (i + 0.5) * length / count;
            int[] panels = IntStream.range(0, stacking.panelCount())
                    .filter(panel ->
                            Math.abs(stacking.midpointOf(panel) - centre) <= length / (2 * count) + OVERLAP * cable)
                    .toArray();
            if (panels.length > 0) {
                segments.add(new Segment(panels[0], panels.length, columnsFor(method, method.along(), panels)));
            }
        }
        return segments;
    }

    /** The columns of a grid that the rays of some panels can reach. */
    static Axis columnsFor(BeamTomography method, Axis along, int[] panels) {
        double reach = BeamTomography.rayReach(method.line(), method.down()) + 2 * along.step();
        int first = along.nearest(method.stacking().midpointOf(panels[0]) - reach);
        int last = along.nearest(method.stacking().midpointOf(panels[panels.length - 1]) + reach);
        return new Axis(last - first + 1, along.at(first), along.step());
    }

    int[] panels() {
        return IntStream.range(firstPanel, firstPanel + panelCount).toArray();
    }

    /** The panels of each block. */
    int[][] blocks() {
        int count = panelCount < PANELS_PER_BLOCK ? 1 : 2 * (int) Math.round(panelCount / (2.0 * PANELS_PER_BLOCK));
        return IntStream.range(0, count)
                .mapToObj(block -> IntStream.range(
                                firstPanel + block * panelCount / count, firstPanel + (block + 1) * panelCount / count)
                        .toArray())
                .toArray(int[][]::new);
    }
}
