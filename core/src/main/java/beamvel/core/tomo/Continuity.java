package beamvel.core.tomo;

import static beamvel.core.tuning.SegmentTuning.BROKEN_LIKENESS;
import static beamvel.core.tuning.SegmentTuning.CLEAR_LIKENESS;
import static beamvel.core.tuning.SegmentTuning.MEETING_TOLERANCE;

import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.beam.BeamPanel;
import beamvel.core.beam.BeamStacking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds where the beds break: at a fault, a gap, or the seam of two surveys. Each beam is followed along its own slopes
 * to a panel a little further on, where it should meet another. Only the nearest offsets are used, since a lens hardly
 * bends them, and the others meet a break at other midpoints.
 */
record Continuity(BeamStacking stacking) {
    /** How many panels apart the beams are compared: far enough that they share no traces. */
    int lag() {
        return (int) Math.max(2, Math.round(stacking.design().offsetReach() / stacking.panelSpacing()));
    }

    /** For each panel but the last {@link #lag}, its correlation with the one that far on, from 0 to about 1; NaN if either is empty. */
    double[] likenesses(List<BeamPanel> panels) {
        List<Nearest> nearest = panels.stream().map(this::nearest).toList();
        double[] own = Numbers.tabulate(nearest.size(), i -> overlap(nearest.get(i), nearest.get(i)));
        int lag = lag();
        return Numbers.tabulate(
                Math.max(0, nearest.size() - lag),
                i -> own[i] * own[i + lag] > 0
                        ? overlap(nearest.get(i), nearest.get(i + lag)) / Math.sqrt(own[i] * own[i + lag])
                        : Double.NaN);
    }

    /** The first panel after each break, from the whole line's likenesses. A gap of more than a cable is a break too. */
    int[] breaks(double[] likenesses) {
        Line line = stacking.line();
        double cable = 2 * line.farHalfOffset();
        int lag = lag();
        int side = (int) Math.max(2L * lag, Math.round(cable / stacking.panelSpacing()));
        // Element j is the mean over the pairs that straddle the gap before panel j + lag.
        double[] across = Numbers.tabulate(
                Math.max(0, likenesses.length - lag + 1),
                j -> known(likenesses, j, j + lag).average().orElse(Double.NaN));
        List<Integer> found = IntStream.range(1, stacking.panelCount())
                .filter(panel ->
                        stacking.midpointOf(panel) - stacking.midpointOf(panel - 1) > cable + stacking.panelSpacing())
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        IntStream.range(side, across.length - side)
                .filter(j -> {
                    double usual = Math.min(usual(across, j - side, j), usual(across, j + 1, j + 1 + side));
                    return usual > CLEAR_LIKENESS && across[j] < BROKEN_LIKENESS * usual;
                })
                .boxed()
                .sorted(Comparator.comparingDouble(j -> across[j]))
                .map(j -> j + lag)
                .forEachOrdered(panel -> {
                    if (found.stream().allMatch(other -> Math.abs(other - panel) >= side)) {
                        found.add(panel);
                    }
                });
        return found.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    /** The upper quartile, since fold tapers off for half a cable beside a gap. */
    private static double usual(double[] values, int from, int to) {
        double[] known = known(values, from, to).toArray();
        return known.length == 0 ? 0 : Numbers.quantile(known, 0.75);
    }

    private static DoubleStream known(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).filter(Double::isFinite);
    }

    private record Nearest(List<Beam> beams, double[] weights) {}

    private Nearest nearest(BeamPanel panel) {
        List<Beam> all = panel.beams();
        double limit = all.stream().mapToDouble(Beam::halfOffset).min().orElse(0)
                + stacking.design().offsetReach();
        List<Beam> beams =
                all.stream().filter(beam -> beam.halfOffset() < limit).toList();
        return new Nearest(
                beams,
                beams.stream()
                        .mapToDouble(beam -> BeamWeights.credibility(beam) * beam.semblance())
                        .toArray());
    }

    private double overlap(Nearest left, Nearest right) {
        double perTolerance = stacking.design().frequency() / MEETING_TOLERANCE;
        double sameOffset = stacking.design().offsetReach() / 2;
        double sum = 0;
        for (int i = 0; i < left.weights().length; i++) {
            Beam a = left.beams().get(i);
            for (int j = 0; j < right.weights().length; j++) {
                Beam b = right.beams().get(j);
                double apart = b.halfOffset() - a.halfOffset();
                double miss = perTolerance
                        * (b.time()
                                - a.time()
                                - (a.midpointSlope() + b.midpointSlope()) / 2 * (b.midpoint() - a.midpoint())
                                - (a.offsetSlope() + b.offsetSlope()) / 2 * apart);
                if (Math.abs(miss) < 1 && Math.abs(apart) < sameOffset) {
                    sum += left.weights()[i] * right.weights()[j] * Numbers.square(1 - miss * miss);
                }
            }
        }
        return sum;
    }
}
