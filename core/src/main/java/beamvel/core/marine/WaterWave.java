package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.FASTEST_WATER;
import static beamvel.core.tuning.MarineTuning.GROUND_ROLL_STRENGTH;
import static beamvel.core.tuning.MarineTuning.SLOWEST_WATER;
import static beamvel.core.tuning.MarineTuning.WATER_WAVE_STRENGTH;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How energy spreads along a whole cable. In shallow water the direct wave, the floor's reflection and its multiples
 * merge into one train, which carries the high frequencies at the speed of sound in water. On land the slow ground roll
 * is strongest instead.
 *
 * @param velocity at which the high frequencies travel
 * @param strength their envelope on that line, as a share of each trace's peak
 * @param slow the same share for the strongest train that is far too slow for water, at all frequencies
 */
record WaterWave(double velocity, double strength, double slow) {
    private static final Axis VELOCITIES = Axis.covering(900, 3000, 10);
    private static final Axis GROUND_ROLL = Axis.covering(150, 950, 10);
    private static final int TRACES = 16;

    static WaterWave of(List<Gather> gathers, double frequency) {
        Gather some = Gather.join(gathers.stream()
                .map(gather -> gather.select(IntStream.range(gather.fold() / 5, gather.fold())
                        .filter(j -> j % Math.max(1, gather.fold() * gathers.size() / (3 * TRACES)) == 0)
                        .toArray()))
                .toList());
        Envelopes high = new Envelopes(some.map(j -> secondDifference(some.traces()[j])), 1.5 * frequency);
        double[] fast = alongLines(high, VELOCITIES, 1 / frequency);
        int best = Envelopes.indexOfLargest(fast);
        return new WaterWave(
                VELOCITIES.at(best),
                fast[best],
                Numbers.maxAbs(alongLines(new Envelopes(some, frequency), GROUND_ROLL, 1 / frequency)));
    }

    /** Over a hard floor the train zigzags, and so falls behind the direct wave. */
    boolean showsWater() {
        return velocity > 0.9 * SLOWEST_WATER && velocity < FASTEST_WATER + 10 && strength > WATER_WAVE_STRENGTH;
    }

    boolean showsGroundRoll() {
        return slow > GROUND_ROLL_STRENGTH;
    }

    private static float[] secondDifference(float[] trace) {
        float[] difference = new float[trace.length];
        for (int i = 1; i < trace.length - 1; i++) {
            difference[i] = trace[i - 1] - 2 * trace[i] + trace[i + 1];
        }
        return difference;
    }

    /** For each velocity, the mean share of its peak that a trace has just behind the line through the origin. */
    private static double[] alongLines(Envelopes traces, Axis velocities, double period) {
        double[] sums = new double[velocities.count()];
        for (int j = 0; j < traces.fold(); j++) {
            double peak = Numbers.maxAbs(traces.of(j)) + Double.MIN_NORMAL;
            for (int k = 0; k < sums.length; k++) {
                for (int lag = 0; lag < 4; lag++) {
                    sums[k] += traces.at(j, traces.offset(j) / velocities.at(k) + 0.5 * lag * period)
                            / (4 * peak * traces.fold());
                }
            }
        }
        return sums;
    }
}
