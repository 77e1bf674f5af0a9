package beamvel.seismic;

import beamvel.core.Axis;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.work.Team;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The selected traces of a binning, as midpoint gathers in order of offset. The order does not depend on that of the
 * files.
 *
 * @param groups indices into the binning, by CDP number
 * @param positions of the gathers, strictly rising
 * @param blur metres within which a midpoint differs from its gather's position by rounding alone
 */
record GatherIndex(Binning binning, Groups groups, double[] positions, double spacing, double blur, Blows blows) {
    private static final int MEDIAN_REACH = 5;

    static GatherIndex of(Reading reading, Binning binning) {
        List<int[]> runs = new ArrayList<>();
        Groups sorted =
                inOffsetOrder(reading, binning, Groups.of(selected(reading, binning), binning.cdps()), runs::add);
        BitSet surplus = Components.surplus(reading, binning, runs, sorted.members().length);
        runs.replaceAll(
                run -> Arrays.stream(run).filter(member -> !surplus.get(member)).toArray());
        Blows blows = new Blows(reading, binning, runs);
        Groups groups =
                runs.isEmpty() ? sorted : sorted.keeping(member -> !surplus.get(member) && !blows.isAbsorbed(member));
        double[] means = groups.means(i -> binning.midpoints()[i]);
        if (means.length == 1) {
            double spacing = reading.options().geometry().cmpSpacing().orElse(Binning.USUAL_SPACING);
            return new GatherIndex(
                    binning, groups, new double[] {Rounding.fine(means[0])}, spacing, binning.resolution(), blows);
        }
        int[] cdps = groups.keys();
        double perCdp =
                Math.max(1e-3, (means[means.length - 1] - means[0]) / ((double) cdps[cdps.length - 1] - cdps[0]));
        double blur = Math.min(binning.resolution(), perCdp / 4);
        double[] positions = onGrid(cdps, means, perCdp, blur).orElseGet(() -> rising(cdps, means, perCdp));
        double spacing =
                Rounding.fine(Numbers.median(Numbers.tabulate(means.length - 1, g -> positions[g + 1] - positions[g])));
        reading.limit(
                "the number of midpoints, with those in gaps,",
                LineChecks.extent(positions) / spacing,
                Limits.MIDPOINTS,
                "Look for wild coordinates or CDP numbers, or select a part with select.first-cdp and select.last-cdp.");
        return new GatherIndex(binning, groups, positions, spacing, blur, blows);
    }

    private static int[] selected(Reading reading, Binning binning) {
        ReadOptions.Selection selection = reading.options().selection();
        int[] cdps = binning.cdps();
        double[] halfOffsets = binning.halfOffsets();
        int[] kept = IntStream.range(0, cdps.length)
                .filter(i ->
                        selection.cdps().holds(cdps[i]) && selection.offsets().holds(2 * Math.abs(halfOffsets[i])))
                .toArray();
        if (kept.length == 0) {
            throw reading.refusal(
                    Text.format(
                            "no trace is selected: the line has CDPs %d to %d, and offsets up to %.0f m.",
                            Arrays.stream(cdps).min().orElseThrow(),
                            Arrays.stream(cdps).max().orElseThrow(),
                            2 * Numbers.maxAbs(halfOffsets)),
                    "Change the select.* settings.");
        }
        return kept;
    }

    /**
     * Sorts each gather, and drops the traces that repeat another's place and samples.
     *
     * @param runs receives the traces that share a place but differ in their samples
     */
    private static Groups inOffsetOrder(Reading reading, Binning binning, Groups groups, Consumer<int[]> runs) {
        double[] half = binning.halfOffsets();
        double[] midpoints = binning.midpoints();
        Comparator<Integer> order = (a, b) -> {
            int byOffset = Double.compare(Math.abs(half[a]), Math.abs(half[b]));
            int bySide = byOffset != 0 ? byOffset : Double.compare(half[a], half[b]);
            return bySide != 0 ? bySide : Double.compare(midpoints[a], midpoints[b]);
        };
        int[] members = new int[groups.members().length];
        int[] starts = new int[groups.count() + 1];
        requireRoom(
                reading,
                IntStream.range(0, groups.count()).map(groups::size).max().orElse(0),
                reading.files().samples());
        Integer[][] sorted = new Integer[groups.count()][];
        Team.inParts(sorted.length, 4 * members.length / sorted.length, (from, to) -> {
            for (int g = from; g < to; g++) {
                sorted[g] = Arrays.stream(groups.get(g)).boxed().toArray(Integer[]::new);
                Arrays.sort(sorted[g], order);
            }
        });
        int count = 0;
        int runStart = 0;
        for (int g = 0; g < groups.count(); g++) {
            Integer[] gather = sorted[g];
            Set<FloatBuffer> seen = new HashSet<>();
            for (int j = 0; j < gather.length; j++) {
                boolean likeLast = j > 0 && order.compare(gather[j - 1], gather[j]) == 0;
                boolean likeNext = j + 1 < gather.length && order.compare(gather[j], gather[j + 1]) == 0;
                if (!likeLast) {
                    seen.clear();
                    runStart = count;
                }
                if (!(likeLast || likeNext)
                        || seen.add(FloatBuffer.wrap(reading.files().samples(binning.traces()[gather[j]])))) {
                    members[count++] = gather[j];
                }
                if (!likeNext && count - runStart > 1) {
                    runs.accept(Arrays.copyOfRange(members, runStart, count));
                }
            }
            starts[g + 1] = count;
        }
        return new Groups(groups.keys(), Arrays.copyOf(members, count), starts);
    }

    static void requireRoom(Reading reading, int fold, int samples) {
        reading.limit(
                "the number of samples in one gather",
                (double) fold * samples,
                Limits.GATHER_SAMPLES,
                "Check the CDP numbers, or narrow the gathers with select.max-offset.");
        Limits.requireHeap(
                reading.files().name(), "a gather of " + fold + " traces", 4L * Float.BYTES * fold * samples);
    }

    /** Evenly spaced positions, if the means depart from them by no more than rounding. */
    private static Optional<double[]> onGrid(int[] cdps, double[] means, double perCdp, double blur) {
        double stride = IntStream.range(1, cdps.length)
                .mapToDouble(g -> (double) cdps[g] - cdps[g - 1])
                .min()
                .orElseThrow();
        double[] counts = Numbers.tabulate(cdps.length, g -> ((double) cdps[g] - cdps[0]) / stride);
        double[] steps = Numbers.times(Rounding.simplest(stride * perCdp, blur / counts[counts.length - 1]), counts);
        double[] firsts = Numbers.plus(means, -1, steps);
        double first = Rounding.simplest(Numbers.median(firsts), blur / 2);
        return Arrays.stream(firsts).allMatch(other -> Math.abs(other - first) <= blur + 1e-6)
                ? Optional.of(Numbers.tabulate(cdps.length, g -> Rounding.fine(first + steps[g])))
                : Optional.empty();
    }

    /** The means; where scatter puts them out of order, what their neighbours suggest. */
    private static double[] rising(int[] cdps, double[] means, double perCdp) {
        double[] positions = new double[means.length];
        for (int g = 0; g < means.length; g++) {
            int here = g;
            boolean inOrder = (g == 0 || means[g] > means[g - 1]) && (g + 1 == means.length || means[g] < means[g + 1]);
            double position = inOrder
                    ? means[g]
                    : Numbers.median(IntStream.range(
                                    Math.max(0, g - MEDIAN_REACH), Math.min(means.length, g + MEDIAN_REACH + 1))
                            .mapToDouble(other -> means[other] + perCdp * ((double) cdps[here] - cdps[other]))
                            .toArray());
            positions[g] = Rounding.fine(g == 0 ? position : Math.max(position, positions[g - 1] + perCdp / 20));
        }
        return positions;
    }

    /** A trace's midpoint, freed of the rounding of its coordinates. */
    double midpoint(int gather, int member) {
        double midpoint = binning.midpoints()[member];
        return Math.abs(midpoint - positions[gather]) <= blur ? positions[gather] : midpoint;
    }

    /** The members of a few gathers of full fold from the length of the line, each thinned for a quick look. */
    List<int[]> probe() {
        return Arrays.stream(line(new Axis(1, 0, 1)).spread(Coherence.GATHERS))
                .mapToObj(gather -> Probe.of(groups.get(gather), Coherence.TRACES))
                .toList();
    }

    double halfOffset(int member) {
        return Math.abs(binning.halfOffsets()[member]);
    }

    Line line(Axis time) {
        int count = groups.count();
        return new Line(
                time,
                groups.keys(),
                positions,
                spacing,
                binning.positioned() || count == 1,
                IntStream.range(0, count).map(groups::size).toArray(),
                Numbers.tabulate(count, g -> halfOffset(groups.members()[groups.starts()[g]])),
                Numbers.tabulate(count, g -> halfOffset(groups.members()[groups.starts()[g + 1] - 1])));
    }

    /** The binning's frame, bent to pass through the gathers. */
    LineFrame frame() {
        LineFrame straight = binning.frame();
        if (straight.scale().isEmpty()) {
            return straight;
        }
        double[] departures =
                groups.means(i -> straight.departureOf(binning.coordinates().midpoint(binning.traces()[i])));
        return Numbers.maxAbs(departures) <= binning.resolution()
                ? straight
                : straight.following(positions, departures);
    }
}
