package beamvel.seismic;

import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each trace's place on the line.
 *
 * @param positioned false when {@code spacing} is a guess
 */
record Binning(
        LineFrame frame, double spacing, boolean positioned, int[] cdps, double[] midpoints, double[] halfOffsets) {
    /** Only the width of the slant stack depends on this guess. */
    private static final double USUAL_SPACING = 12.5;

    static Binning of(List<TraceHeader> headers, ReadOptions options) {
        int count = headers.size();
        int[] cdps = headers.stream().mapToInt(TraceHeader::cdp).toArray();
        if (headers.stream().allMatch(header -> header.source().equals(header.receiver()))) {
            double spacing = options.cmpSpacing().orElse(USUAL_SPACING);
            int first = Arrays.stream(cdps).min().orElse(0);
            return new Binning(
                    LineFrame.EASTWARD,
                    spacing,
                    options.cmpSpacing().isPresent(),
                    cdps,
                    Numbers.tabulate(count, i -> ((double) cdps[i] - first) * spacing),
                    Numbers.tabulate(count, i -> Math.abs(headers.get(i).offset()) / 2));
        }
        LineFrame fitted = LineFrame.through(headers.stream()
                .flatMap(header -> Stream.of(header.source(), header.receiver()))
                .toList());
        double[] along =
                Numbers.tabulate(count, i -> fitted.positionOf(headers.get(i).midpoint()));
        double perCdp = metresPerCdp(cdps, along);
        LineFrame oriented = perCdp < 0 ? fitted.reversed() : fitted;
        LineFrame frame = oriented.east() == 1
                ? oriented
                : oriented.startingAt(headers.stream()
                        .mapToDouble(header -> oriented.positionOf(header.midpoint()))
                        .min()
                        .orElse(0));
        double[] midpoints =
                Numbers.tabulate(count, i -> frame.positionOf(headers.get(i).midpoint()));
        double[] halfOffsets = Numbers.tabulate(
                count, i -> headers.get(i).source().distanceTo(headers.get(i).receiver()) / 2);
        if (perCdp != 0) {
            return new Binning(frame, Math.abs(perCdp), true, cdps, midpoints, halfOffsets);
        }
        if (cdps[0] != 0
                && Arrays.stream(cdps).allMatch(cdp -> cdp == cdps[0])
                && isOneGather(midpoints, halfOffsets)) {
            return new Binning(frame, USUAL_SPACING, true, cdps, midpoints, halfOffsets);
        }
        double spacing = options.cmpSpacing().orElseGet(() -> receiverSpacing(headers, frame) / 2);
        double first = Arrays.stream(midpoints).min().orElse(0);
        return new Binning(
                frame,
                spacing,
                true,
                Arrays.stream(midpoints)
                        .mapToInt(midpoint -> 1 + (int) Math.round((midpoint - first) / spacing))
                        .toArray(),
                midpoints,
                halfOffsets);
    }

    /** The slope of position against CDP number; 0 when the numbers do not describe the positions. */
    private static double metresPerCdp(int[] cdps, double[] positions) {
        double meanCdp = Arrays.stream(cdps).average().orElse(0);
        double meanPosition = Arrays.stream(positions).average().orElse(0);
        double[] numbers = Numbers.tabulate(cdps.length, i -> cdps[i] - meanCdp);
        double[] places = Numbers.tabulate(cdps.length, i -> positions[i] - meanPosition);
        double slope = Numbers.dot(numbers, places) / Numbers.dot(numbers, numbers);
        return Numbers.norm(Numbers.plus(places, -slope, numbers)) < 0.3 * Numbers.norm(places) ? slope : 0;
    }

    private static boolean isOneGather(double[] midpoints, double[] halfOffsets) {
        return Numbers.quantile(midpoints, 1) - Numbers.quantile(midpoints, 0) < 0.2 * Numbers.maxAbs(halfOffsets);
    }

    /** The usual step between the receivers of one shot. */
    private static double receiverSpacing(List<TraceHeader> headers, LineFrame frame) {
        double[] steps = headers.stream().collect(Collectors.groupingBy(TraceHeader::source)).values().stream()
                .map(shot -> shot.stream()
                        .mapToDouble(header -> frame.positionOf(header.receiver()))
                        .sorted()
                        .toArray())
                .flatMapToDouble(receivers ->
                        IntStream.range(1, receivers.length).mapToDouble(i -> receivers[i] - receivers[i - 1]))
                .filter(step -> step > 1e-3)
                .toArray();
        return steps.length == 0 ? 2 * USUAL_SPACING : Numbers.median(steps);
    }
}
