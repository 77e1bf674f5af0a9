package beamvel.seismic;

import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Warns of elevations that count downward. Reflections come later under higher stations, so traces of one offset at
 * neighbouring midpoints match best when shifted by their difference in height times a positive slowness. Dipping beds
 * can imitate the other sign on one slope, but hardly on both sides of a hill.
 */
final class ElevationSign {
    private static final int PLACES = 12;
    private static final int[] DISTANCES = {2, 4, 8, 16};
    private static final int TRACES = 2;
    /** Trial slownesses, in s/m, run in so many steps to either side of 0. */
    private static final int STEPS = 100;

    private static final double SLOWNESS_STEP = 1 / 25_000.0;
    /** In m/s, for passing over differences in height that are not worth a sample. */
    private static final double USUAL_VELOCITY = 2000;

    private static final int LEAST_PAIRS = 6;
    private static final double LEAST_LIKENESS = 0.15;
    private static final double CLEARLY = 1.5;

    private final Reading reading;
    private final GatherIndex index;
    private final IntFunction<Waveform> waveform;
    /** For rising and for falling ground, the summed likeness at each trial slowness. */
    private final double[][] likeness = new double[2][2 * STEPS + 1];

    private final int[] pairs = new int[2];
    private boolean allNegative = true;

    /** @param waveform of a member of the binning */
    ElevationSign(Reading reading, GatherIndex index, IntFunction<Waveform> waveform) {
        this.reading = reading;
        this.index = index;
        this.waveform = waveform;
    }

    void check() {
        Groups gathers = index.groups();
        for (int place : Probe.indices(gathers.count(), PLACES)) {
            for (int distance : DISTANCES) {
                if (place + distance < gathers.count()) {
                    addPairs(gathers.get(place), gathers.get(place + distance));
                }
            }
        }
        // On one slope alone, elevations that are all below 0 must bear the times out.
        boolean contradicted = Math.min(pairs[0], pairs[1]) >= LEAST_PAIRS
                ? isReversed(0) && isReversed(1)
                : allNegative && (isReversed(0) || isReversed(1));
        if (contradicted) {
            reading.warn(
                    "The times contradict the sign of the elevations: reflections come earlier at higher stations.",
                    reading.options().geometry().elevationsDown()
                            ? "The elevations seem to count upward: take away input.elevations=down."
                            : "If the headers count elevations downward: --set input.elevations=down");
        }
    }

    private void addPairs(int[] first, int[] second) {
        double tolerance = index.spacing() / 4;
        int taken = 0;
        for (int i = 0, j = 0; i < first.length && j < second.length && taken < TRACES; ) {
            double gap = index.halfOffset(first[i]) - index.halfOffset(second[j]);
            if (Math.abs(gap) <= tolerance) {
                addPair(first[i++], second[j++]);
                taken++;
            } else if (gap < 0) {
                i++;
            } else {
                j++;
            }
        }
    }

    private void addPair(int first, int second) {
        double rise = height(second) - height(first);
        double interval = reading.files().interval();
        if (Math.abs(rise) < USUAL_VELOCITY * interval) {
            return;
        }
        allNegative &= height(first) < 0 && height(second) < 0;
        Waveform one = waveform.apply(first);
        Waveform other = waveform.apply(second);
        double[] a = Coherence.evened(one.samples());
        double[] b = Coherence.evened(other.samples());
        int side = rise > 0 ? 0 : 1;
        Map<Integer, Double> byLag = new HashMap<>();
        for (int k = -STEPS; k <= STEPS; k++) {
            double lag = (k * SLOWNESS_STEP * rise + one.start() - other.start()) / interval;
            likeness[side][k + STEPS] += byLag.computeIfAbsent(
                    (int) Math.rint(Numbers.clamp(lag, -a.length, b.length)), whole -> Waveform.product(a, b, whole));
        }
        pairs[side]++;
    }

    private boolean isReversed(int side) {
        double down = Arrays.stream(likeness[side], 0, STEPS).max().orElseThrow();
        double up = Arrays.stream(likeness[side], STEPS, 2 * STEPS + 1).max().orElseThrow();
        return pairs[side] >= LEAST_PAIRS && down > LEAST_LIKENESS * pairs[side] && down > CLEARLY * up;
    }

    /** The elevations of a trace's source and receiver, added. */
    private double height(int member) {
        int trace = index.binning().traces()[member];
        return reading.height(HeaderField.SOURCE_ELEVATION, trace)
                + reading.height(HeaderField.RECEIVER_ELEVATION, trace);
    }
}
