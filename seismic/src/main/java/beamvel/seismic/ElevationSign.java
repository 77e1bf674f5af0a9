package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.HEIGHT_SLOWNESSES;
import static beamvel.core.tuning.InputTuning.MASKED_RELIEF;
import static beamvel.core.tuning.InputTuning.ONE_SLOPE_LIKENESS;
import static beamvel.core.tuning.InputTuning.SIGN_SIGNIFICANCE;
import static beamvel.core.tuning.InputTuning.USUAL_SHALLOW_VELOCITY;

import beamvel.core.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Warns of elevations that count downward. Reflections come later under higher stations, so traces of one offset at
 * neighbouring midpoints match better when shifted by their difference in height than when shifted the other way. Ground
 * roll and first breaks, which follow the ground, favour neither. Dipping beds can imitate the other sign on one slope,
 * but hardly on both sides of a hill.
 */
final class ElevationSign {
    private static final int PLACES = 128;
    private static final int TRACES = 4;
    private static final int[] DISTANCES = {2, 4, 8, 16};
    private static final int LEAST_PAIRS = 12;

    /** The parts of a trace that are each scaled to one level. */
    private static final int WINDOWS = 12;

    private final Reading reading;
    private final GatherIndex index;
    private final IntFunction<Waveform> waveform;

    /** For each pair of traces by how much the reversed sign makes them more alike, as a mean over the slownesses. */
    private final List<Double> rising = new ArrayList<>();

    private final List<Double> falling = new ArrayList<>();
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();

    /** @param waveform of a member of the binning */
    ElevationSign(Reading reading, GatherIndex index, IntFunction<Waveform> waveform) {
        this.reading = reading;
        this.index = index;
        this.waveform = waveform;
    }

    void check() {
        Groups gathers = index.groups();
        for (int place : Probe.indices(gathers.count(), PLACES)) {
            int[] members = gathers.get(place);
            for (int k = 0; k < Math.min(TRACES, members.length); k++) {
                addPairs(place, members[(2 * k + 1) * members.length / (2 * Math.min(TRACES, members.length))]);
            }
        }
        if (isReversed()) {
            reading.warn(
                    "The times contradict the sign of the elevations: reflections come earlier at higher stations.",
                    reading.options().geometry().elevationsDown()
                            ? "The elevations seem to count upward: take away input.elevations=down."
                            : "If the headers count elevations downward: --set input.elevations=down");
        }
    }

    /** Pairs a trace with those of its offset further along, where they differ in height by more than a sample's worth. */
    private void addPairs(int place, int member) {
        Groups gathers = index.groups();
        double interval = reading.files().interval();
        double[] own = {};
        double start = 0;
        for (int distance : DISTANCES) {
            int twin = place + distance < gathers.count() ? twinOf(member, place + distance) : -1;
            double rise = twin < 0 ? 0 : height(twin) - height(member);
            if (Math.abs(rise) < USUAL_SHALLOW_VELOCITY * interval / 2) {
                continue;
            }
            if (own.length == 0) {
                Waveform first = waveform.apply(member);
                own = levelled(first.samples());
                start = first.start();
            }
            heights.accept(height(member));
            heights.accept(height(twin));
            Waveform second = waveform.apply(twin);
            double[] other = levelled(second.samples());
            double gain = 0;
            for (double slowness : HEIGHT_SLOWNESSES) {
                gain += likeness(own, other, (start - second.start() - slowness * rise) / interval)
                        - likeness(own, other, (start - second.start() + slowness * rise) / interval);
            }
            (rise > 0 ? rising : falling).add(gain / HEIGHT_SLOWNESSES.size());
        }
    }

    /** The member of another gather that has the same offset; −1 if there is none. */
    private int twinOf(int member, int gather) {
        Groups gathers = index.groups();
        for (int i = gathers.starts()[gather]; i < gathers.starts()[gather + 1]; i++) {
            if (Math.abs(index.halfOffset(gathers.members()[i]) - index.halfOffset(member)) <= index.spacing() / 4) {
                return gathers.members()[i];
            }
        }
        return -1;
    }

    private static double likeness(double[] a, double[] b, double lag) {
        return Waveform.product(a, b, (int) Math.rint(Numbers.clamp(lag, -a.length, b.length)));
    }

    /** The slope of a trace, which has less ground roll, with a mean square of 1 in each window. */
    private static double[] levelled(float[] trace) {
        double[] slope = new double[trace.length];
        for (int window = 0; window < WINDOWS; window++) {
            int from = Math.max(1, window * trace.length / WINDOWS);
            int to = (window + 1) * trace.length / WINDOWS;
            double energy = 0;
            for (int i = from; i < to; i++) {
                slope[i] = (double) trace[i] - trace[i - 1];
                energy += slope[i] * slope[i];
            }
            double scale = energy > 0 ? Math.sqrt((to - from) / energy) : 0;
            for (int i = from; i < to; i++) {
                slope[i] *= scale;
            }
        }
        return slope;
    }

    /** On one slope alone, elevations that are all below 0 must bear the times out. */
    private boolean isReversed() {
        if (Math.min(rising.size(), falling.size()) < LEAST_PAIRS) {
            List<Double> slope = rising.size() > falling.size() ? rising : falling;
            return heights.getMax() < 0
                    && slope.size() >= LEAST_PAIRS
                    && significance(slope, ONE_SLOPE_LIKENESS) > SIGN_SIGNIFICANCE;
        }
        double relief = (heights.getMax() - heights.getMin()) / 2;
        return Math.min(significance(rising, 0), significance(falling, 0))
                > SIGN_SIGNIFICANCE * (relief > MASKED_RELIEF ? 1 : 2);
    }

    /** In standard deviations: were the gains as often below {@code least} as above, their sum would scatter by their norm. */
    private static double significance(List<Double> gains, double least) {
        double[] excess = gains.stream().mapToDouble(gain -> gain - least).toArray();
        return Arrays.stream(excess).reduce(0, Double::sum) / (Numbers.norm(excess) + Double.MIN_NORMAL);
    }

    /** The elevations of a trace's source and receiver, added. */
    private double height(int member) {
        int trace = index.binning().traces()[member];
        return reading.height(HeaderField.SOURCE_ELEVATION, trace)
                + reading.height(HeaderField.RECEIVER_ELEVATION, trace);
    }
}
