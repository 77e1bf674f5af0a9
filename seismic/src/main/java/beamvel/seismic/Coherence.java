package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.FASTEST_MOVEOUT;
import static beamvel.core.tuning.InputTuning.SLOWEST_MOVEOUT;
import static beamvel.core.tuning.InputTuning.STRETCH_MUTE;

import beamvel.core.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How well the reflections in a few midpoint gathers line up on hyperbolas. Of two readings of a line's geometry or
 * times, the true one lines them up better.
 *
 * @param score the mean correlation of two traces along the best hyperbola of each time window
 * @param velocity the median of those hyperbolas' velocities, weighted by their correlation, in m/s
 */
record Coherence(double score, double velocity) {
    static final int GATHERS = 6;
    static final int TRACES = 24;

    private static final int TRIAL_GATHERS = 24;
    private static final int PROBED = 2000;
    private static final int LEAST_TRACES = 12;
    private static final int VELOCITIES = 100;
    private static final int TIMES = 384;
    private static final int WINDOW = 16;

    /** Which hyperbolas a scan may choose from. */
    interface Fairway {
        boolean holds(int gather, double time, double velocity);
    }

    static Coherence of(List<List<Waveform>> gathers, double interval) {
        return of(gathers, interval, (gather, time, velocity) -> true);
    }

    static Coherence of(List<List<Waveform>> gathers, double interval, Fairway fairway) {
        double[] byVelocity = new double[VELOCITIES];
        double far = gathers.stream()
                .flatMap(List::stream)
                .mapToDouble(Waveform::offset)
                .max()
                .orElse(0);
        double end = gathers.stream()
                .flatMap(List::stream)
                .mapToDouble(trace -> trace.start() + interval * trace.samples().length)
                .max()
                .orElse(0);
        if (!(end > 0 && far > 0)) {
            return new Coherence(0, FASTEST_MOVEOUT);
        }
        double slowest = Numbers.clamp(0.5 * far / end, SLOWEST_MOVEOUT, FASTEST_MOVEOUT / 2);
        double[] velocities = Numbers.tabulate(
                VELOCITIES, k -> slowest * StrictMath.pow(FASTEST_MOVEOUT / slowest, k / (VELOCITIES - 1.0)));
        for (int g = 0; g < gathers.size(); g++) {
            int gather = g;
            addBest(
                    gathers.get(g),
                    interval,
                    end / TIMES,
                    velocities,
                    (time, velocity) -> fairway.holds(gather, time, velocity),
                    byVelocity);
        }
        double total = Arrays.stream(byVelocity).sum();
        int median = 0;
        for (double below = byVelocity[0]; below < total / 2 && median + 1 < VELOCITIES; below += byVelocity[median]) {
            median++;
        }
        return new Coherence(total / ((double) TIMES * gathers.size()), velocities[median]);
    }

    private static void addBest(
            List<Waveform> gather,
            double interval,
            double step,
            double[] velocities,
            BiPredicate<Double, Double> allowed,
            double[] byVelocity) {
        if (gather.size() < 2) {
            return;
        }
        double[][] evened =
                gather.stream().map(trace -> evened(trace.samples())).toArray(double[][]::new);
        double[] best = new double[TIMES / WINDOW];
        int[] bestAt = new int[best.length];
        for (int k = 0; k < velocities.length; k++) {
            double[] sums = new double[TIMES];
            double[] squares = new double[TIMES];
            for (int j = 0; j < evened.length; j++) {
                double moveout = Numbers.square(gather.get(j).offset() / velocities[k]);
                double start = gather.get(j).start();
                for (int i = (int) Math.min(
                                TIMES, Math.ceil(Math.sqrt(moveout / (STRETCH_MUTE * STRETCH_MUTE - 1)) / step));
                        i < TIMES;
                        i++) {
                    double index = (Math.sqrt(Numbers.square(i * step) + moveout) - start) / interval;
                    double value =
                            index >= 0 && index < evened[j].length - 1 ? Numbers.interpolate(evened[j], index) : 0;
                    sums[i] += value;
                    squares[i] += value * value;
                }
            }
            for (int window = 0; window < best.length; window++) {
                double pairs = 0;
                for (int i = window * WINDOW; i < (window + 1) * WINDOW; i++) {
                    pairs += sums[i] * sums[i] - squares[i];
                }
                if (pairs > best[window] && allowed.test((window + 0.5) * WINDOW * step, velocities[k])) {
                    best[window] = pairs;
                    bestAt[window] = k;
                }
            }
        }
        for (int window = 0; window < best.length; window++) {
            byVelocity[bestAt[window]] += best[window] / (evened.length * (evened.length - 1.0));
        }
    }

    /** Square roots keep one loud event from deciding. The result has a mean square of 1. */
    static double[] evened(float[] trace) {
        double[] centred = Waveform.centred(trace, trace.length);
        double[] roots =
                Numbers.tabulate(centred.length, i -> Math.copySign(Math.sqrt(Math.abs(centred[i])), centred[i]));
        double norm = Numbers.norm(roots);
        return norm == 0 ? roots : Numbers.times(Math.sqrt(roots.length) / norm, roots);
    }

    /** The coherence of the gathers that a trial geometry makes under the shots, so that all trials see the same ground. */
    static Coherence under(Reading reading, int[] traces, IntToDoubleFunction source, IntToDoubleFunction offset) {
        double[] midpoints = Numbers.tabulate(
                traces.length, i -> source.applyAsDouble(traces[i]) + offset.applyAsDouble(traces[i]) / 2);
        double[] sorted = midpoints.clone();
        Arrays.sort(sorted);
        List<List<Waveform>> gathers = new ArrayList<>();
        double[] sources =
                Arrays.stream(Probe.of(traces, PROBED)).mapToDouble(source).toArray();
        for (int g = 0; g < TRIAL_GATHERS; g++) {
            int found = Arrays.binarySearch(sorted, Numbers.quantile(sources, 0.15 + 0.7 * (g + 0.5) / TRIAL_GATHERS));
            int at = Math.min(sorted.length - 1, found >= 0 ? found : -found - 1);
            double centre = sorted[at];
            double reach = IntStream.range(Math.max(0, at - LEAST_TRACES), Math.min(sorted.length, at + LEAST_TRACES))
                    .mapToDouble(i -> Math.abs(sorted[i] - centre))
                    .sorted()
                    .limit(LEAST_TRACES)
                    .max()
                    .orElseThrow();
            int[] near = IntStream.range(0, traces.length)
                    .filter(i -> Math.abs(midpoints[i] - centre) <= reach + 1e-6)
                    .map(i -> traces[i])
                    .toArray();
            gathers.add(Arrays.stream(Probe.of(near, TRACES))
                    .mapToObj(trace -> reading.waveform(trace, Math.abs(offset.applyAsDouble(trace))))
                    .toList());
        }
        return of(gathers, reading.files().interval());
    }
}
