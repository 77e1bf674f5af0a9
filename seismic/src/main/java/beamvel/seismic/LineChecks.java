package beamvel.seismic;

import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.tuning.InputTuning;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Refuses geometries that are not a prestack 2-D line, and warns of those that barely are. */
final class LineChecks {
    private static final String PRESTACK = "Give the gathers from before the stack, without NMO correction.";

    static final String GEOMETRY =
            "Give the geometry of field records with geometry.table, with geometry.sps-sources and its"
                    + " kin, or with geometry.shot-spacing, geometry.group-spacing and geometry.near-offset.";
    private static final int PROBED = 2000;
    private static final int LEAST_LEVELS = 4;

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
                    elsewhere + "\n" + GEOMETRY);
        }
        reading.limit("the longest offset in metres", longest, Limits.OFFSET_METRES, elsewhere);
        double record = reading.sampleCount() * reading.files().interval();
        if (longest > 0 && longest < 0.5 && longest < InputTuning.SHORTEST_SPREAD * record) {
            throw reading.refusal(
                    Text.format(
                            "the longest offset is %.2g m, which is impossible for a record of %s s.",
                            longest, Text.number(record)),
                    "If the coordinate scalar is left over from other coordinates: --set headers.coordinate-scalar=0");
        }
        if (extent(halfOffsets) <= 0.01 * longest) {
            throw reading.refusal(
                    Text.format(
                            "all %d traces have offset %.0f, as in a stacked section, so there is no moveout to measure.",
                            halfOffsets.length, longest),
                    PRESTACK + " " + elsewhere);
        }
    }

    /** Stations that are spread further in height than on the map lie in a well. */
    static void requireSurface(Coordinates coordinates, int[] traces) {
        Reading reading = coordinates.reading();
        int[] probe = Probe.of(traces, PROBED);
        for (boolean receivers : coordinates.paired() ? List.of(true, false) : List.<Boolean>of()) {
            double[] heights = Arrays.stream(probe)
                    .mapToDouble(trace -> receivers
                            ? reading.height(HeaderField.RECEIVER_ELEVATION, trace)
                            : reading.height(HeaderField.SOURCE_ELEVATION, trace)
                                    - reading.height(HeaderField.SOURCE_DEPTH, trace))
                    .toArray();
            List<Point> places = Arrays.stream(probe)
                    .mapToObj(trace -> receivers ? coordinates.receiver(trace) : coordinates.source(trace))
                    .toList();
            double height = Numbers.quantile(heights, 0.9) - Numbers.quantile(heights, 0.1);
            double width =
                    places.stream().mapToDouble(places.get(0)::distanceTo).max().orElseThrow();
            if (height > Math.max(2, width) && Arrays.stream(heights).distinct().count() >= LEAST_LEVELS) {
                throw reading.refusal(
                        Text.format(
                                "this is a borehole survey (VSP): its %s span %.0f m in height but %.0f m on the map. Only surface lines are inverted.",
                                receivers ? "receivers" : "sources", extent(heights), width),
                        "Give check shots from it as well.file. If the heights are wrong, ignore them: --set headers."
                                + (receivers
                                        ? "receiver-elevation=0"
                                        : "source-elevation=0 --set headers.source-depth=0"));
            }
        }
    }

    /** Records that all claim one source position have coordinates that are relative to their shot. */
    static void requireMovingSource(Reading reading, Binning binning) {
        HeaderTable headers = reading.headers();
        Coordinates coordinates = binning.coordinates();
        int[] traces = binning.traces();
        Point first = coordinates.source(traces[0]);
        if (coordinates.paired()
                && headers.varies(HeaderField.RECORD, traces)
                && Arrays.stream(traces)
                        .allMatch(trace -> coordinates.source(trace).equals(first))
                && extent(binning.midpoints()) > 0) {
            throw reading.refusal(
                    Text.format(
                            "all %d records have one shot position, as when coordinates are counted from each shot. A single shot point gives no CMP fold.",
                            Arrays.stream(traces)
                                    .map(trace -> headers.get(HeaderField.RECORD, trace))
                                    .distinct()
                                    .count()),
                    GEOMETRY);
        }
    }

    /** Whether the gathers that some numbers make have hardly any range of offset, as those of one channel. */
    static boolean haveOneOffset(int[] cdps, double[] halfOffsets) {
        Groups gathers = Groups.of(cdps);
        double[] ranges = Arrays.stream(Probe.indices(gathers.count(), PROBED))
                .filter(g -> gathers.size(g) >= 2)
                .mapToDouble(g -> extent(Arrays.stream(gathers.get(g))
                        .mapToDouble(i -> Math.abs(halfOffsets[i]))
                        .toArray()))
                .toArray();
        return 2 * ranges.length > Math.min(gathers.count(), PROBED)
                && Numbers.quantile(ranges, 0.9) < 0.02 * Numbers.maxAbs(halfOffsets);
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
                    "Give all the shots of the line, in one file, several, or a folder.");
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
