package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.DIRECT_COHERENCE;
import static beamvel.core.tuning.MarineTuning.FASTEST_WATER;
import static beamvel.core.tuning.MarineTuning.LEAST_DELAY;
import static beamvel.core.tuning.MarineTuning.NOMINAL_WATER;
import static beamvel.core.tuning.MarineTuning.SLOWEST_WATER;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.TraceLoop;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The wave that runs from the guns to the streamer through the water. Its ray's time is offset over velocity whatever
 * lies below, so it shows both the velocity of the water and the wavelet with its delay.
 *
 * @param delay the seconds by which the peak of its envelope follows the ray
 * @param decay the power of offset by which it weakens
 * @param clean the traces on which it is the first arrival and stands apart from the next
 */
record DirectWave(double velocity, double delay, double decay, Gather clean) {
    static final int MOST_TRACES = 14;

    /** The numbers of near traces that are tried, as the sea floor's reflection soon overtakes it. */
    private static final int[] APERTURES = {MOST_TRACES, 9, 6, 4};

    /** Wider than sea water can be, so that another event is found where it is, and not at the edge. */
    private static final Axis VELOCITIES = Axis.covering(1350, 1700, 5);

    /** In periods. */
    private static final Axis DELAYS = Axis.covering(-1, 3.5, 0.1);

    /** What the gathers show, if a fair share of them agree. */
    static Optional<DirectWave> find(List<Gather> gathers, double frequency) {
        List<DirectWave> found = Team.each(gathers.size(), i -> in(gathers.get(i), frequency)).stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingInt(wave -> -wave.clean.fold()))
                .toList();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        // The longest lie in the deepest water, where least interferes.
        List<DirectWave> longest = found.subList(0, (found.size() + 1) / 2);
        double velocity = median(longest, DirectWave::velocity);
        double delay = median(longest, DirectWave::delay);
        Predicate<DirectWave> agrees = wave ->
                Math.abs(wave.velocity / velocity - 1) < 0.015 && Math.abs(wave.delay - delay) * frequency < 0.25;
        List<DirectWave> best = longest.stream().filter(agrees).toList();
        if (best.isEmpty() || 6 * found.stream().filter(agrees).count() < gathers.size()) {
            return Optional.empty();
        }
        return Optional.of(new DirectWave(
                velocity,
                delay,
                median(best, DirectWave::decay),
                Gather.join(best.stream().map(DirectWave::clean).toList())));
    }

    /**
     * Whether the sea surface reflects. Its ghost all but cancels a wave that runs along it, which then weakens faster by
     * one power of offset than the 1/2 of a line source or the 1 of a point source.
     */
    boolean isGhosted() {
        return decay > 1.3;
    }

    private static double median(List<DirectWave> waves, ToDoubleFunction<DirectWave> value) {
        return Numbers.median(waves.stream().mapToDouble(value).toArray());
    }

    private static Optional<DirectWave> in(Gather gather, double frequency) {
        int most = Math.min(MOST_TRACES, gather.fold());
        if (most < APERTURES[APERTURES.length - 1]) {
            return Optional.empty();
        }
        double period = 1 / frequency;
        double until = 2 * gather.halfOffsets()[most - 1] / VELOCITIES.origin() + 12 * period;
        Envelopes near = new Envelopes(Envelopes.corner(gather, most, until), frequency);
        // Divided by this, only an arrival that is the strongest so far reaches one.
        double[][] soFar = new double[most][];
        Arrays.setAll(soFar, j -> runningLargest(near.of(j), (int) Math.round(0.7 * period / near.time.step())));
        for (int aperture : APERTURES) {
            if (aperture <= most && near.offset(aperture - 1) - near.offset(0) > period * NOMINAL_WATER) {
                Optional<DirectWave> wave = scan(gather, near, soFar, aperture, period);
                if (wave.isPresent()) {
                    return wave;
                }
            }
        }
        return Optional.empty();
    }

    private static double[] runningLargest(double[] envelope, int ahead) {
        double[] largest = envelope.clone();
        for (int i = 1; i < largest.length; i++) {
            largest[i] = Math.max(largest[i], largest[i - 1]);
        }
        return Numbers.tabulate(
                largest.length, i -> largest[Math.min(largest.length - 1, i + ahead)] + Double.MIN_NORMAL);
    }

    /** The earliest straight event on which the first {@code count} traces are coherent. */
    private static Optional<DirectWave> scan(
            Gather gather, Envelopes near, double[][] soFar, int count, double period) {
        double[] coherence = new double[DELAYS.count()];
        double[] velocities = new double[DELAYS.count()];
        for (int i = 0; i < coherence.length; i++) {
            double delay = DELAYS.at(i) * period;
            double[] byVelocity = Numbers.tabulate(VELOCITIES.count(), k -> {
                double[] sum = new double[2];
                for (int j = 0; j < count; j++) {
                    double time = delay + near.offset(j) / VELOCITIES.at(k);
                    near.addTo(sum, j, time, 1 / Numbers.interpolate(soFar[j], near.time.indexOf(time)));
                }
                return Numbers.norm(sum) / count;
            });
            int best = Envelopes.indexOfLargest(byVelocity);
            coherence[i] = byVelocity[best];
            velocities[i] = VELOCITIES.at(Envelopes.summit(byVelocity, best));
        }
        for (int i = 1; i < coherence.length - 1; i++) {
            if (coherence[i] > DIRECT_COHERENCE
                    && coherence[i] > coherence[i - 1]
                    && coherence[i] >= coherence[i + 1]) {
                double middle = (near.offset(0) + near.offset(count - 1)) / 2;
                double peak = DELAYS.at(Envelopes.summit(coherence, i)) * period + middle / velocities[i];
                // The leading edge of a causal wavelet arrives before the floor's reflection can disturb it.
                boolean causal = DELAYS.at(i) > LEAST_DELAY;
                double velocity = phaseVelocity(near, count, middle, peak - (causal ? 0.3 * period : 0));
                DirectWave wave = new DirectWave(
                        velocity,
                        peak - middle / velocity,
                        decay(near, count, velocity, peak - middle / velocity),
                        gather.select(IntStream.range(0, count).toArray()));
                // Over a very shallow floor the first arrival is a blend, which fades too slowly.
                boolean blend = causal && (wave.decay < 0.4 || (!wave.isGhosted() && count < APERTURES[1]));
                return blend || velocity < SLOWEST_WATER - 10 || velocity > FASTEST_WATER + 10
                        ? Optional.empty()
                        : Optional.of(wave);
            }
        }
        return Optional.empty();
    }

    /** The velocity of the line through a point along which the traces' phases agree best. */
    private static double phaseVelocity(Envelopes near, int count, double offset, double time) {
        double[] agreement = Numbers.tabulate(VELOCITIES.count(), k -> {
            double[] sum = new double[2];
            for (int j = 0; j < count; j++) {
                double[] value = new double[2];
                near.addTo(value, j, time + (near.offset(j) - offset) / VELOCITIES.at(k), 1);
                Numbers.addInto(sum, 0, Numbers.times(1 / (Numbers.norm(value) + Double.MIN_NORMAL), value));
            }
            return Numbers.norm(sum);
        });
        return VELOCITIES.at(Envelopes.summit(agreement, Envelopes.indexOfLargest(agreement)));
    }

    /** The median slope of log amplitude against log offset, between traces half the aperture apart. */
    private static double decay(Envelopes near, int count, double velocity, double delay) {
        double[] amplitudes =
                Numbers.tabulate(count, j -> near.at(j, delay + near.offset(j) / velocity) + Double.MIN_NORMAL);
        int apart = count / 2;
        return Numbers.median(Numbers.tabulate(
                count - apart,
                j -> StrictMath.log(amplitudes[j] / amplitudes[j + apart])
                        / Math.max(1e-3, StrictMath.log((1 + near.offset(j + apart)) / (1 + near.offset(j))))));
    }

    /**
     * The wavelet after a filter: the median of the clean traces, each moved back by its ray's time.
     *
     * @return one period of it, with negative times at the end
     */
    float[] wavelet(Spectrum filter) {
        Axis frequencies = filter.frequencies();
        double step = clean.time().step();
        float[][] aligned = Team.each(clean.fold(), j -> {
                    double ray =
                            2 * clean.halfOffsets()[j] / velocity - clean.time().origin();
                    return Spectrum.of(clean.traces()[j], frequencies)
                            .times(filter)
                            .times(Spectrum.delay(frequencies, -ray, 0))
                            .signal();
                })
                .toArray(float[][]::new);
        int length = aligned[0].length;
        int first = (int) Math.floor(-Math.abs(delay) / step) - 2;
        int last = (int) Math.ceil(1.3 * Math.abs(delay) / step) + 2;
        double[] levels = Numbers.tabulate(
                aligned.length,
                j -> Numbers.norm(Numbers.tabulate(last - first + 1, i -> aligned[j][Math.floorMod(first + i, length)]))
                        + Double.MIN_NORMAL);
        List<Double> medians = TraceLoop.shared(
                length, i -> Numbers.median(Numbers.tabulate(aligned.length, j -> aligned[j][i] / levels[j])));
        float[] wavelet = new float[length];
        for (int i = 0; i < length; i++) {
            wavelet[i] = medians.get(i).floatValue();
        }
        return wavelet;
    }
}
