package beamvel.core.tomo;

import static beamvel.core.tuning.SegmentTuning.LONG_LINE_CABLES;
import static beamvel.core.tuning.SegmentTuning.OVERLAP_CABLES;
import static beamvel.core.tuning.SegmentTuning.PANELS_PER_GROUP;
import static beamvel.core.tuning.SegmentTuning.SEGMENT_CABLES;

import beamvel.core.Axis;
import beamvel.core.beam.BeamStacking;
import beamvel.core.work.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of the line that is inverted on its own.
 *
 * @param along its columns of the line's grid
 */
public record Segment(Span panels, Axis along) {
    static Segment wholeLine(BeamTomography method) {
        return new Segment(new Span(0, method.beams().panelCount()), method.along());
    }

    public static Segment of(BeamTomography method, Span panels) {
        return areNeeded(method) ? new Segment(panels, columnsFor(method, method.along(), panels)) : wholeLine(method);
    }

    static boolean areNeeded(BeamTomography method) {
        return !method.layered()
                && method.line().length()
                        >= LONG_LINE_CABLES * 2 * method.line().farHalfOffset();
    }

    /**
     * The segments of a long line. They overlap, but none reaches across a break, where its horizons could not follow.
     *
     * @param breaks the first panel after each break
     */
    public static List<Span> cover(BeamTomography method, int[] breaks) {
        if (!areNeeded(method)) {
            return List.of(wholeLine(method).panels());
        }
        BeamStacking stacking = method.beams();
        double start = method.line().positions()[0];
        List<Span> segments = new ArrayList<>();
        for (int i = 0; i <= breaks.length; i++) {
            int first = i == 0 ? 0 : breaks[i - 1];
            int end = i == breaks.length ? stacking.panelCount() : breaks[i];
            double from = i == 0 ? 0 : stacking.midpointOf(first) - start;
            double to = i == breaks.length ? method.line().length() : stacking.midpointOf(end - 1) - start;
            segments.addAll(cover(stacking, new Span(first, end - first), start + from, to - from));
        }
        return segments;
    }

    /** One segment, or an even number. */
    private static List<Span> cover(BeamStacking stacking, Span stretch, double start, double length) {
        double cable = 2 * stacking.line().farHalfOffset();
        if (length < 2 * SEGMENT_CABLES * cable) {
            return List.of(stretch);
        }
        int count = 2 * (int) Math.round(length / (2 * SEGMENT_CABLES * cable));
        List<Span> segments = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double centre = start + (i + 0.5) * length / count;
            int[] panels = stretch.panels()
                    .filter(panel -> Math.abs(stacking.midpointOf(panel) - centre)
                            <= length / (2 * count) + OVERLAP_CABLES * cable)
                    .toArray();
            if (panels.length > 0) {
                segments.add(new Span(panels[0], panels.length));
            }
        }
        return segments;
    }

    /** The columns of a grid that the rays of some panels can reach. */
    static Axis columnsFor(BeamTomography method, Axis along, Span panels) {
        double reach = BeamTomography.rayReach(method.line(), method.down()) + 2 * along.step();
        int first = along.nearest(method.beams().midpointOf(panels.first()) - reach);
        int last = along.nearest(method.beams().midpointOf(panels.last()) + reach);
        return new Axis(last - first + 1, along.at(first), along.step());
    }

    List<Span> blocks() {
        int count = panels.count();
        return panels.split(count < PANELS_PER_GROUP ? 1 : 2 * (int) Math.round(count / (2.0 * PANELS_PER_GROUP)));
    }
}
