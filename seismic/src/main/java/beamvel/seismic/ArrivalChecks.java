package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.LATE_PERIODS;
import static beamvel.core.tuning.InputTuning.MUCH_LOUDER;

import beamvel.core.Numbers;
import beamvel.core.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Warns where the arrival times contradict the headers. Such faults give a poor fit whose cause is hard to see. */
final class ArrivalChecks {
    private static final int LEAST_TRACES = 6;
    private static final int NEAR_TRACES = 12;

    private static final int PROBED_SHOTS = 5;
    private static final int SHOT_TRACES = 120;
    private static final int NEIGHBOURS = 2;

    private ArrivalChecks() {}

    /** A direct wave is straight and passes through time 0 at offset 0. */
    static void latePulse(Reading reading, List<List<Waveform>> gathers) {
        double interval = reading.files().interval();
        double[] late = gathers.stream()
                .mapToDouble(gather -> intercept(gather, interval))
                .filter(time -> time > 0)
                .toArray();
        if (2 * late.length > gathers.size()) {
            double time = Numbers.median(late);
            reading.warn(
                    Text.format(
                            "The direct wave reaches offset 0 at %.3f s and not at 0, so the source's pulse seems to be late, which makes velocities too slow.",
                            time),
                    Text.format(
                            "If so, move time 0 to it: --set input.delay=%.3f",
                            gathers.get(0).get(0).start() - time));
        }
    }

    /** Where the first and strongest arrival meets offset 0, if it is a straight line that is late there; else 0. */
    private static double intercept(List<Waveform> gather, double interval) {
        List<Waveform> near = gather.stream()
                .filter(trace -> Waveform.largest(trace.samples()) > 0)
                .limit(NEAR_TRACES)
                .toList();
        if (near.size() < LEAST_TRACES) {
            return 0;
        }
        float[] nearest = near.get(0).samples();
        int peak = Waveform.peak(nearest);
        double period = interval * 2 * lobe(nearest, peak);
        double[] offsets = near.stream().mapToDouble(Waveform::offset).toArray();
        double[] times = near.stream()
                .mapToDouble(trace -> trace.start() + interval * Waveform.peak(trace.samples()))
                .toArray();
        double[] line = fit(offsets, times);
        double[] hyperbola = fit(Numbers.times(offsets, offsets), Numbers.times(times, times));
        double offLine = Numbers.norm(Numbers.tabulate(times.length, i -> line[0] + line[1] * offsets[i] - times[i]));
        double offHyperbola = Numbers.norm(Numbers.tabulate(
                times.length,
                i -> Math.sqrt(Math.abs(hyperbola[0] + hyperbola[1] * offsets[i] * offsets[i])) - times[i]));
        boolean first = (peak - Waveform.onset(nearest, 0.3)) * interval < period;
        // Far from the source, a straight arrival with an intercept is a head wave.
        boolean nearSource = offsets[0] < 0.35 * offsets[offsets.length - 1];
        boolean straight = offLine < 0.15 * period * Math.sqrt(times.length)
                && offLine < 0.7 * offHyperbola
                && times[times.length - 1] - times[0] > 2 * period;
        return first && nearSource && straight && line[0] > LATE_PERIODS * period ? line[0] : 0;
    }

    /** The samples between the zero crossings on either side of a peak. */
    private static int lobe(float[] trace, int peak) {
        int from = peak;
        int to = peak;
        while (from > 0 && trace[from - 1] * Math.signum(trace[peak]) > 0) {
            from--;
        }
        while (to + 1 < trace.length && trace[to + 1] * Math.signum(trace[peak]) > 0) {
            to++;
        }
        return to - from + 1;
    }

    /** The intercept and the slope of the least-squares line. */
    private static double[] fit(double[] xs, double[] ys) {
        double meanX = Arrays.stream(xs).average().orElseThrow();
        double[] centred = Numbers.tabulate(xs.length, i -> xs[i] - meanX);
        double slope = Numbers.dot(centred, ys) / Numbers.dot(centred, centred);
        return new double[] {Arrays.stream(ys).average().orElseThrow() - slope * meanX, slope};
    }

    /**
     * A shot is heard first and loudest at the receivers nearest to it.
     *
     * @param shot the traces of a shot, in order of receiver position
     */
    static void shotPositions(Reading reading, int shots, IntFunction<List<Waveform>> shot) {
        int[] probed = Probe.indices(shots, PROBED_SHOTS);
        double[] apexes = Arrays.stream(probed)
                .mapToDouble(index ->
                        misplacedApex(shot.apply(index), reading.files().interval()))
                .filter(offset -> offset > 0)
                .toArray();
        if (2 * apexes.length > probed.length) {
            reading.warn(
                    Text.format(
                            "The arrivals contradict the geometry: shots are heard first and loudest at receivers said to be %.0f m away, and not at the nearest.",
                            Numbers.median(apexes)),
                    "Check the spacing and the order of the channels, and give the true positions with geometry.table or geometry.group-spacing.");
        }
    }

    /** At most so many traces of a shot, in their order. */
    static int[] thinned(int[] shot) {
        return Probe.of(shot, SHOT_TRACES);
    }

    /** The stated offset at which a shot is much louder and earlier than at its nearest receivers; else 0. */
    private static double misplacedApex(List<Waveform> shot, double interval) {
        int count = shot.size();
        if (count < NEAR_TRACES) {
            return 0;
        }
        double[] sizes = smoothed(
                Numbers.tabulate(count, j -> Waveform.largest(shot.get(j).samples())));
        double[] times = smoothed(Numbers.tabulate(
                count,
                j -> shot.get(j).start() + interval * Waveform.peak(shot.get(j).samples())));
        int nearest = IntStream.range(0, count)
                .boxed()
                .min(Comparator.comparingDouble(j -> shot.get(j).offset()))
                .orElseThrow();
        int loudest = IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(j -> sizes[j]))
                .orElseThrow();
        return Math.abs(loudest - nearest) > count / 6
                        && sizes[nearest] > 0
                        && sizes[loudest] > MUCH_LOUDER * sizes[nearest]
                        && times[loudest] < 0.7 * times[nearest]
                        && times[loudest] <= Numbers.quantile(times, 0.15)
                ? shot.get(loudest).offset()
                : 0;
    }

    /** Medians, so that a dead or noisy channel does not count. */
    private static double[] smoothed(double[] values) {
        return Numbers.tabulate(
                values.length,
                j -> Numbers.median(Arrays.copyOfRange(
                        values, Math.max(0, j - NEIGHBOURS), Math.min(values.length, j + NEIGHBOURS + 1))));
    }
}
