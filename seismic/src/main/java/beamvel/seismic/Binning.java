package beamvel.seismic;

import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Each usable trace's place on the line. The arrays are in the order of {@code traces}.
 *
 * @param traces numbers in the line's files
 * @param positioned false when the distance between CDP numbers is a guess
 * @param resolution metres to which the midpoints are rounded
 * @param halfOffsets positive where the receiver lies ahead of the source
 */
record Binning(
        Coordinates coordinates,
        LineFrame frame,
        boolean positioned,
        double resolution,
        int[] traces,
        int[] cdps,
        double[] midpoints,
        double[] halfOffsets) {
    /** Only the width of the slant stack depends on this guess. */
    static final double USUAL_SPACING = 12.5;

    /** A line along x that starts this near to 0 keeps x as its position. Larger ones would cost floats their digits. */
    private static final double LOCAL_ORIGIN = 20_000;

    static Binning of(Reading reading, int[] live) {
        CoordinateChoice choice = new CoordinateChoice(reading, live);
        Coordinates coordinates = choice.choose();
        int[] traces = choice.wellPlaced(coordinates);
        double[] halfOffsets = Team.tabulate(traces.length, i -> coordinates.offset(traces[i]) / 2);
        int[] cdps = new int[traces.length];
        Team.together(
                () -> LineChecks.requireSurface(coordinates, traces),
                () -> LineChecks.requireOffsets(reading, coordinates, halfOffsets),
                () -> Arrays.setAll(cdps, i -> reading.headers().get(HeaderField.CDP, traces[i])));
        Binning binning = coordinates.fields() == Coordinates.Fields.NONE
                ? byNumber(coordinates, traces, cdps, halfOffsets)
                : byCoordinates(coordinates, traces, cdps, halfOffsets);
        double[] ahead = Team.tabulate(
                traces.length,
                i -> coordinates.paired()
                        ? binning.frame.positionOf(coordinates.receiver(traces[i])) - binning.sourceOnMap(i)
                        : coordinates.statedOffset(traces[i]));
        Arrays.setAll(halfOffsets, i -> ahead[i] < 0 ? -halfOffsets[i] : halfOffsets[i]);
        return binning;
    }

    private static Binning byNumber(Coordinates coordinates, int[] traces, int[] cdps, double[] halfOffsets) {
        Reading reading = coordinates.reading();
        if (!reading.headers().has(HeaderField.CDP, traces)) {
            if (Arrays.stream(halfOffsets).distinct().count() * 3 <= traces.length) {
                throw reading.refusal(
                        "the traces have neither CDP numbers nor coordinates, so they cannot be sorted into gathers.",
                        "If those are stored elsewhere, name the byte with headers.cdp or headers.source-x and its kin.\n"
                                + LineChecks.GEOMETRY);
            }
            reading.warn(
                    "The traces have neither CDP numbers nor coordinates, and are taken as one midpoint gather.",
                    "If they are a shot, the result holds only over flat beds.");
        }
        if (LineChecks.haveOneOffset(cdps, halfOffsets)) {
            throw reading.refusal(
                    "each CDP number has one offset only, so the numbers seem to be channel numbers, and there are no coordinates.",
                    "If the true ones are stored elsewhere, name the byte with headers.cdp.\n" + LineChecks.GEOMETRY);
        }
        OptionalDouble given = reading.options().geometry().cmpSpacing();
        int first = Arrays.stream(cdps).min().orElseThrow();
        double[] midpoints = Numbers.tabulate(
                cdps.length, i -> Rounding.fine(((double) cdps[i] - first) * given.orElse(USUAL_SPACING)));
        LineChecks.requireLength(reading, midpoints);
        return new Binning(coordinates, LineFrame.UNMAPPED, given.isPresent(), 0, traces, cdps, midpoints, halfOffsets);
    }

    private static Binning byCoordinates(Coordinates coordinates, int[] traces, int[] stated, double[] halfOffsets) {
        Reading reading = coordinates.reading();
        LineFrame fitted = LineFrame.through(coordinates, traces);
        double[] along = Team.tabulate(traces.length, i -> fitted.positionOf(coordinates.midpoint(traces[i])));
        LineChecks.requireLength(reading, along);
        AtomicInteger found = new AtomicInteger();
        Team.together(
                () -> LineChecks.requireOneLine(coordinates, fitted, traces, along, halfOffsets),
                () -> found.set(
                        LineChecks.haveOneOffset(stated, halfOffsets) ? 0 : senseOf(stated, along, halfOffsets)));
        int sense = found.get();
        double direction = sense < 0 ? -1 : 1;
        LineFrame oriented = sense < 0 ? fitted.reversed() : fitted;
        double first =
                Arrays.stream(along).map(position -> direction * position).min().orElseThrow();
        double start = (oriented.east() == 1 && Math.abs(first) <= LOCAL_ORIGIN) ? 0 : first;
        Arrays.setAll(along, i -> Rounding.fine(direction * along[i] - start));
        double resolution = Arrays.stream(Probe.of(traces, 500))
                .mapToDouble(coordinates::resolution)
                .max()
                .orElseThrow();
        Binning binning = new Binning(
                coordinates, oriented.startingAt(start), true, resolution, traces, stated, along, halfOffsets);
        return sense == 0 ? binning.renumbered() : binning;
    }

    /** 1 if CDP numbers rise with position, -1 if they fall, 0 if they do not stand for places. */
    private static int senseOf(int[] cdps, double[] along, double[] halfOffsets) {
        Groups groups = Groups.of(cdps);
        double[] means = groups.means(i -> along[i]);
        if (means.length == 1) {
            return cdps[0] != 0 && isOneGather(along, halfOffsets) ? 1 : 0;
        }
        double[] steps = Numbers.tabulate(means.length - 1, g -> Math.abs(means[g + 1] - means[g]));
        double net = means[means.length - 1] - means[0];
        double scatter = Numbers.quantile(
                groups.means(i -> Math.abs(along[i] - means[Arrays.binarySearch(groups.keys(), cdps[i])])), 0.75);
        // Shot numbers in the CDP field scatter, and trace numbers go back and forth.
        return scatter <= 0.6 * Numbers.median(steps) && Arrays.stream(steps).sum() < 1.5 * Math.abs(net)
                ? (int) Math.signum(net)
                : 0;
    }

    private static boolean isOneGather(double[] midpoints, double[] halfOffsets) {
        return LineChecks.extent(midpoints) < 0.2 * Numbers.maxAbs(halfOffsets);
    }

    private Binning renumbered() {
        Reading reading = coordinates.reading();
        OptionalDouble given = reading.options().geometry().cmpSpacing();
        int[] numbers = given.isPresent()
                ? MidpointBins.number(midpoints, given.getAsDouble())
                : MidpointBins.number(midpoints, resolution, this::receiverSpacing);
        if (reading.headers().varies(HeaderField.CDP, traces)
                && reading.options().geometry().external().isEmpty()) {
            reading.warn(
                    Text.format(
                            "The CDP numbers do not follow the coordinates, so the midpoints are numbered anew, 1 to %d.",
                            Arrays.stream(numbers).max().orElseThrow()),
                    "If the numbers are stored elsewhere, name the byte with headers.cdp; 0 there ignores them.");
        }
        return new Binning(coordinates, frame, true, resolution, traces, numbers, midpoints, halfOffsets);
    }

    /** The usual step between the receivers of one shot. */
    private double receiverSpacing() {
        Groups shots = Groups.of(shotKeys());
        double[] steps = Arrays.stream(Probe.indices(shots.count(), 200))
                .mapToObj(shot -> Arrays.stream(shots.get(shot))
                        .mapToDouble(i -> 2 * midpoints[i])
                        .sorted()
                        .toArray())
                .flatMapToDouble(
                        places -> IntStream.range(1, places.length).mapToDouble(i -> places[i] - places[i - 1]))
                .filter(step -> step > 0.02)
                .toArray();
        if (steps.length > 0) {
            return MidpointBins.typical(steps);
        }
        return isOneGather(midpoints, halfOffsets) ? 8 * LineChecks.extent(midpoints) + 1 : 2 * USUAL_SPACING;
    }

    private double sourceOnMap(int index) {
        return frame.positionOf(coordinates.source(traces[index]));
    }

    /** The position of a trace's source. */
    double source(int index) {
        return Rounding.fine(coordinates.paired() ? sourceOnMap(index) : midpoints[index] - halfOffsets[index]);
    }

    /** The position of a trace's receiver. Off a straight line it is less than the offset from the source. */
    double receiver(int index) {
        return Rounding.fine(
                coordinates.paired()
                        ? frame.positionOf(coordinates.receiver(traces[index]))
                        : midpoints[index] + halfOffsets[index]);
    }

    /** Where a trace's source or receiver is in the input's own coordinates; its position, if there are none. */
    Point onMap(int index, boolean receiver) {
        if (coordinates.paired()) {
            return receiver
                    ? coordinates
                            .reading()
                            .headers()
                            .point(HeaderField.RECEIVER_X, HeaderField.RECEIVER_Y, traces[index])
                    : coordinates.storedSource(traces[index]);
        }
        return frame.scale().orElse(MapScale.METRES).toMap(frame.pointAt(receiver ? receiver(index) : source(index)));
    }

    /** A number for each trace that is the same within a shot and rises along the line: its place in centimetres. */
    int[] shotKeys() {
        double first = source(0);
        int[] keys = new int[traces.length];
        Arrays.setAll(keys, i -> (int) Math.rint(100 * (source(i) - first)));
        return keys;
    }
}
