package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.FASTEST_WATER;
import static beamvel.core.tuning.MarineTuning.GROUND_ROLL_STRENGTH;
import static beamvel.core.tuning.MarineTuning.SLOWEST_WATER;
import static beamvel.core.tuning.MarineTuning.WATER_WAVE_STRENGTH;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.work.Team;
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
        double[] fast = alongLines(
                some.map(j -> secondDifference(some.traces()[j])), 1.5 * frequency, VELOCITIES, 1 / frequency);
        int best = Envelopes.indexOfLargest(fast);
        return new WaterWave(
                VELOCITIES.at(best),
                fast[best],
                Numbers.maxAbs(alongLines(some, frequency, GROUND_ROLL, 1 / frequency)));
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
    private static double[] alongLines(Gather gather, double frequency, Axis velocities, double period) {
        double[] sums = new double[velocities.count()];
        Team.each(gather.fold(), j -> {
                    Envelopes trace = new Envelopes(gather.select(new int[] {j}), frequency);
                    double peak = Numbers.maxAbs(trace.of(0)) + Double.MIN_NORMAL;
                    return Numbers.tabulate(sums.length, k -> {
                        double sum = 0;
                        for (int lag = 0; lag < 4; lag++) {
                            sum += trace.at(0, trace.offset(0) / velocities.at(k) + 0.5 * lag * period);
                        }
                        return sum / (4 * peak * gather.fold());
                    });
                })
                .forEach(shares -> Numbers.addInto(sums, 0, shares));
        return sums;
    }
}
