package beamvel.core.marine;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.AnalyticGather;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The analytic traces of a gather, read at any time. The beams see envelopes too, so events are timed by theirs. */
final class Envelopes {
    final Axis time;
    private final float[][] analytic;
    private final double[][] envelopes;
    private final double[] halfOffsets;

    Envelopes(Gather gather, double frequency) {
        AnalyticGather complex = AnalyticGather.of(gather, frequency);
        time = complex.time();
        analytic = complex.traces();
        halfOffsets = gather.halfOffsets();
        envelopes = Arrays.stream(analytic)
                .map(trace -> Numbers.tabulate(
                        time.count(), i -> Math.sqrt(Numbers.square(trace[2 * i]) + Numbers.square(trace[2 * i + 1]))))
                .toArray(double[][]::new);
    }

    /** The first {@code count} traces of a gather, up to a time. */
    static Gather corner(Gather gather, int count, double until) {
        Gather near =
                gather.select(IntStream.range(0, Math.min(count, gather.fold())).toArray());
        Axis time = gather.time();
        int samples = time.nearest(until) + 1;
        return near.with(
                new Axis(samples, time.origin(), time.step()),
                Arrays.stream(near.traces())
                        .map(trace -> Arrays.copyOf(trace, samples))
                        .toArray(float[][]::new));
    }

    int fold() {
        return analytic.length;
    }

    double offset(int trace) {
        return 2 * halfOffsets[trace];
    }

    double[] of(int trace) {
        return envelopes[trace];
    }

    /** Zero outside the record. */
    double at(int trace, double when) {
        return when < time.origin() || when > time.last()
                ? 0
                : Numbers.interpolate(envelopes[trace], time.indexOf(when));
    }

    double largest(int trace, double from, double to) {
        double largest = 0;
        for (int i = time.nearest(from); i <= time.nearest(to); i++) {
            largest = Math.max(largest, envelopes[trace][i]);
        }
        return largest;
    }

    /** Adds the real and the imaginary part at a time to {@code sum}. */
    void addTo(double[] sum, int trace, double when, double weight) {
        double index = time.indexOf(when);
        int i = (int) index;
        for (int part = 0; part < 2 && index >= 0 && i < time.count() - 1; part++) {
            float[] values = analytic[trace];
            sum[part] +=
                    weight * (values[2 * i + part] + (index - i) * (values[2 * i + 2 + part] - values[2 * i + part]));
        }
    }

    /** The time of the first peak from {@code from} on that reaches {@code least} and is no shoulder of a later one. */
    OptionalDouble firstPeak(int trace, double from, double least, double period) {
        double[] envelope = envelopes[trace];
        for (int i = Math.max(1, time.nearest(from)); i < envelope.length - 1; i++) {
            if (envelope[i] > least
                    && envelope[i] > envelope[i - 1]
                    && envelope[i] >= envelope[i + 1]
                    && envelope[i] > 0.5 * largest(trace, time.at(i), time.at(i) + period)) {
                return OptionalDouble.of(time.at(summit(envelope, i)));
            }
        }
        return OptionalDouble.empty();
    }

    static int indexOfLargest(double[] values) {
        return IntStream.range(0, values.length).reduce(0, (a, b) -> values[b] > values[a] ? b : a);
    }

    /** The fractional index of the top of the parabola through a peak and its neighbours. */
    static double summit(double[] values, int peak) {
        if (peak == 0 || peak == values.length - 1) {
            return peak;
        }
        double bend = values[peak - 1] - 2 * values[peak] + values[peak + 1];
        return bend < 0 ? peak + 0.5 * (values[peak - 1] - values[peak + 1]) / bend : peak;
    }
}
