package beamvel.core.velan;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Picks the path through the mean semblance of a few gathers that collects the most for the least change. */
final class SemblancePicker {
    /** What a change of ln v by one costs, in seconds spent on the strongest ridge. */
    private static final double RISE_COST = 0.06;

    /** RMS velocity seldom falls, but a path that drops to a multiple must. */
    private static final double FALL_COST = 0.6;

    /** Fewer traces than this agree by chance at any velocity. */
    private static final int LEAST_FOLD = 3;

    private SemblancePicker() {}

    /** @param typical a gather that shows how many traces the mute leaves */
    static RmsFunction pick(ScanDesign design, List<int[]> levels, Gather typical, double position) {
        Axis times = new Axis(
                design.timePairs(),
                design.times().step() / 2,
                2 * design.times().step());
        double[][] scores = scores(design, times, levels, typical);
        int[] path = bestPath(scores, design.velocities(), times.step());
        return RmsFunction.fit(
                position,
                times,
                Numbers.tabulate(path.length, k -> design.velocities().at(path[k])),
                Numbers.tabulate(path.length, k -> scores[k][path[k]]));
    }

    /** The square of the semblance above that of noise, by time and velocity. */
    private static double[][] scores(ScanDesign design, Axis times, List<int[]> levels, Gather typical) {
        int[] sums = new int[levels.get(0).length];
        levels.forEach(packed -> addPairs(sums, packed));
        double unit = 1 / (2.0 * levels.size() * ScanPanel.FULL);
        double[] onsets = Arrays.stream(typical.traces())
                .mapToDouble(trace -> onset(trace, typical.time()))
                .toArray();
        double[][] scores = new double[times.count()][design.velocities().count()];
        for (int k = 0; k < scores.length; k++) {
            int[] folds = folds(design, times.at(k), typical, onsets);
            for (int v = 0; v < scores[k].length; v++) {
                int fold = folds[v];
                double excess = fold * unit * sums[v * scores.length + k] - 1;
                // The 8 distrusts small folds, at which the semblance of noise scatters widely.
                scores[k][v] = fold < LEAST_FOLD || excess < 0 ? 0 : Numbers.square(excess / (fold + 8));
            }
        }
        return scores;
    }

    /** When a trace's leading zeros end. A dead trace tells nothing of its neighbours' mute. */
    private static double onset(float[] trace, Axis time) {
        int first = 0;
        while (first < trace.length && trace[first] == 0) {
            first++;
        }
        return first == 0 || first == trace.length ? 0 : time.at(first);
    }

    /** The traces that each velocity's hyperbola meets. Slow ones lose far traces to the stretch mute, and fast ones to a mute of the first arrivals; the few that are left then agree by chance. */
    private static int[] folds(ScanDesign design, double time, Gather typical, double[] onsets) {
        Axis velocities = design.velocities();
        double longest = Math.min(typical.time().last(), time * design.stretchMute());
        double reach = Math.sqrt(Math.max(0, longest * longest - time * time)) / 2;
        int[] changes = new int[velocities.count() + 1];
        for (int j = 0, first = 0; j < onsets.length; j++) {
            double halfOffset = typical.halfOffsets()[j];
            while (first < velocities.count() && halfOffset > reach * velocities.at(first)) {
                first++;
            }
            double fastest = onsets[j] > time
                    ? 2 * halfOffset / Math.sqrt(onsets[j] * onsets[j] - time * time)
                    : Double.POSITIVE_INFINITY;
            changes[first]++;
            changes[(int) Numbers.clamp(velocities.indexOf(fastest) + 1, first, velocities.count())]--;
        }
        for (int v = 1; v < changes.length; v++) {
            changes[v] += changes[v - 1];
        }
        return changes;
    }

    private static void addPairs(int[] sums, int[] packed) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += (packed[i] & ScanPanel.FULL) + (packed[i] >>> Short.SIZE);
        }
    }

    /** Viterbi's algorithm. Costs are linear in the change, so two sweeps find every velocity's best predecessor. */
    private static int[] bestPath(double[][] scores, Axis velocities, double step) {
        int count = velocities.count();
        double strongest = 0;
        for (double[] row : scores) {
            for (double score : row) {
                strongest = score > strongest ? score : strongest;
            }
        }
        double scale = strongest / step;
        double[] change = Numbers.tabulate(count, v -> scale * velocities.step() / velocities.at(v + 0.5));
        double[] best = new double[count];
        int[][] before = new int[scores.length][count];
        for (int k = 0; k < scores.length; k++) {
            int[] from = before[k];
            for (int v = 1; v < count; v++) {
                double risen = best[v - 1] - RISE_COST * change[v - 1];
                from[v] = risen > best[v] ? from[v - 1] : v;
                best[v] = risen > best[v] ? risen : best[v];
            }
            for (int v = count - 2; v >= 0; v--) {
                double fallen = best[v + 1] - FALL_COST * change[v];
                if (fallen > best[v]) {
                    best[v] = fallen;
                    from[v] = from[v + 1];
                }
            }
            Numbers.addInto(best, 0, scores[k]);
        }
        int[] path = new int[scores.length];
        int velocity = IntStream.range(0, count)
                .reduce((a, b) -> best[b] > best[a] ? b : a)
                .orElse(0);
        for (int k = path.length - 1; k >= 0; k--) {
            path[k] = velocity;
            velocity = before[k][velocity];
        }
        return path;
    }
}
