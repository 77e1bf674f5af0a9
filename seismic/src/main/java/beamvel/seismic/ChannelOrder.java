package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.CLEAR_DIRECTION;
import static beamvel.core.tuning.InputTuning.SLOWEST_ALONG_SPREAD;

import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Which channels of a rolling spread are nearest to the shot, as waves that travel away from it show. */
enum ChannelOrder {
    LOWEST_NEAREST,
    HIGHEST_NEAREST,
    MIDDLE_NEAREST,
    UNKNOWN;

    private static final int PAIRS = 60;

    private static final int LEAST_LAGS = 8;
    private static final int MOST_LAGS = 60;

    /** @param place of a trace's channel, from 0 for the lowest to 1 for the highest */
    static ChannelOrder of(Reading reading, int[] live, IntToDoubleFunction place, double groupSpacing) {
        HeaderTable headers = reading.headers();
        int[] sorted = Arrays.stream(Probe.indices(live.length, PAIRS))
                .map(i -> headers.get(HeaderField.RECORD, live[i]))
                .sorted()
                .toArray();
        int[] traces = Arrays.stream(live)
                .filter(trace -> Arrays.binarySearch(sorted, headers.get(HeaderField.RECORD, trace)) >= 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(trace -> headers.get(HeaderField.RECORD, trace))
                        .thenComparingDouble(place::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
        int lags = Numbers.clamp(
                (int) (groupSpacing / SLOWEST_ALONG_SPREAD / reading.files().interval()), LEAST_LAGS, MOST_LAGS);
        double low = lateness(reading, traces, trace -> place.applyAsDouble(trace) < 0.4, lags);
        double high = lateness(reading, traces, trace -> place.applyAsDouble(trace) > 0.6, lags);
        if (!(Math.min(Math.abs(low), Math.abs(high)) > CLEAR_DIRECTION) || (low > 0 && high < 0)) {
            return UNKNOWN;
        }
        return low > 0 ? LOWEST_NEAREST : high < 0 ? HIGHEST_NEAREST : MIDDLE_NEAREST;
    }

    /** From 1 if every wave comes later at the next channel, to −1 if earlier: the lopsidedness of their correlation. */
    private static double lateness(Reading reading, int[] traces, IntPredicate chosen, int lags) {
        int[] firsts = IntStream.range(0, traces.length - 1)
                .filter(i -> chosen.test(traces[i]) && chosen.test(traces[i + 1]))
                .toArray();
        double difference = 0;
        double total = 0;
        for (int i : Probe.of(firsts, PAIRS)) {
            double[] one = Coherence.evened(reading.samples(traces[i]));
            double[] next = Coherence.evened(reading.samples(traces[i + 1]));
            for (int lag = 1; lag <= lags; lag++) {
                double later = Numbers.square(Math.max(0, Waveform.product(one, next, lag)));
                double earlier = Numbers.square(Math.max(0, Waveform.product(one, next, -lag)));
                difference += later - earlier;
                total += later + earlier;
            }
        }
        return difference / total;
    }

    /** Whether a spread agrees with this order. */
    boolean allows(ReadOptions.Side side, boolean lowestNearest) {
        boolean endOn = side == ReadOptions.Side.AHEAD || side == ReadOptions.Side.BEHIND;
        return switch (this) {
            case LOWEST_NEAREST -> endOn && lowestNearest;
            case HIGHEST_NEAREST -> endOn && !lowestNearest;
            case MIDDLE_NEAREST -> !endOn;
            case UNKNOWN -> lowestNearest && side != ReadOptions.Side.SPLIT;
        };
    }
}
