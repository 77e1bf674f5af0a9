package beamvel.seismic;

import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Refuses geometries that are not a prestack 2-D line, and warns of those that barely are. */
final class LineChecks {
    private static final String PRESTACK = "Give the gathers from before the stack, without NMO correction.";

    private LineChecks() {}

    static double extent(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    static void requireOffsets(Reading reading, Coordinates coordinates, double[] halfOffsets) {
        double longest = 2 * Numbers.maxAbs(halfOffsets);
        String elsewhere = "If offsets are stored elsewhere, name the byte: --set headers.offset=181";
        if (longest == 0 && coordinates.fields() == Coordinates.Fields.NONE) {
            throw reading.refusal(
                    Text.format(
                            "all %d traces have offset 0 and no coordinates, so there is no moveout to measure. They"
                                    + " are a stacked section, or lack their geometry.",
                            halfOffsets.length),
                    elsewhere);
        }
        reading.limit("the longest offset in metres", longest, Limits.OFFSET_METRES, elsewhere);
        if (extent(halfOffsets) <= 0.01 * longest) {
            throw reading.refusal(
                    Text.format(
                            "all %d traces have offset %.0f, as in a stacked section, so there is no moveout to measure.",
                            halfOffsets.length, longest),
                    PRESTACK + " " + elsewhere);
        }
    }

    static void requireLength(Reading reading, double[] midpoints) {
        reading.limit(
                "the length of the line in metres",
                extent(midpoints),
                Limits.LINE_METRES,
                "Look for wild coordinates or CDP numbers in the trace headers.");
    }

    /** However a 2-D line bends or its cable feathers, the midpoints of its short offsets keep to one track. */
    static void requireOneLine(
            Coordinates coordinates, LineFrame frame, int[] traces, double[] along, double[] halfOffsets) {
        if (coordinates.reading().options().geometry().force2d()) {
            return;
        }
        int[] probe = Probe.indices(traces.length, 20_000);
        double shortOffset = 2 * Numbers.quantile(Numbers.tabulate(probe.length, i -> halfOffsets[probe[i]]), 0.25);
        int[] near = Arrays.stream(probe)
                .filter(i -> 2 * halfOffsets[i] <= shortOffset)
                .toArray();
        double slice = extent(along) / Math.max(1, near.length / 20) + 1e-3;
        int[] sliceOf = new int[near.length];
        Arrays.setAll(sliceOf, k -> (int) Math.floor((along[near[k]] - along[0]) / slice));
        Groups slices = Groups.of(sliceOf);
        double width = Numbers.median(Numbers.tabulate(
                slices.count(),
                s -> extent(Arrays.stream(slices.get(s))
                        .mapToDouble(k -> frame.departureOf(coordinates.midpoint(traces[near[k]])))
                        .toArray())));
        if (width > 0.15 * shortOffset + 0.5 * slice + 2 * coordinates.resolution(traces[0])) {
            throw coordinates
                    .reading()
                    .refusal(
                            Text.format(
                                    "this is a 3-D survey or several lines: the midpoints cover a strip %.0f m wide.",
                                    width),
                            "Extract one 2-D line. If it is one wide or winding line: --set geometry.force-2d=true");
        }
    }

    static void requireFold(Reading reading, Binning binning, Line line) {
        if (line.fullFold() >= Survey.LEAST_FOLD) {
            return;
        }
        int shots = Groups.of(binning.shotKeys()).count();
        if (shots == 1 && binning.coordinates().paired()) {
            throw reading.refusal(
                    "this is a single shot, which gives no CMP fold: each midpoint has one offset.",
                    "Give all the shots of the line, in one file or several.");
        }
        if (2 * shots > binning.traces().length || !binning.positioned()) {
            throw reading.refusal(
                    Text.format(
                            "the midpoint gathers have a fold of only %d, as in a single shot or a stacked section.",
                            line.fullFold()),
                    PRESTACK);
        }
    }

    static void warnIfCrooked(Reading reading, LineFrame frame, Line line) {
        double sway = extent(frame.departures());
        // At this sway a circular arc is 3 % longer than its chord.
        if (sway > 0.1 * line.length() && sway > 0.1 * line.farHalfOffset()) {
            reading.warn(
                    Text.format(
                            "The line is crooked: it sways %.0f m over %.0f m, so dips and lateral changes are distorted.",
                            sway, line.length()),
                    "Cut it into straighter parts, and invert each.");
        }
    }
}
