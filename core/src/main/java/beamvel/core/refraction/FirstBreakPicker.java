package beamvel.core.refraction;

import static beamvel.core.tuning.LandTuning.FIRST_LOBE;
import static beamvel.core.tuning.LandTuning.PICKING_FLOOR;

import beamvel.core.Gather;
import beamvel.core.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Picks the first arrivals of a shot. The ratio of the energy after a sample to that before it finds each arrival
 * (Coppens, 1985), the neighbouring traces narrow the search, and the tangent to the first lobe gives its onset.
 *
 * @param period of the first arrivals, in seconds
 * @param guide where they usually are; absent for a first look
 */
public record FirstBreakPicker(double period, @Nullable ArrivalCurve guide) {
    private static final int NEIGHBOURS = 3;

    /** A lobe must stand this many times above the noise before it. */
    private static final double CLEAR = 3;

    /** The traces must be in order of receiver position. */
    public FirstBreaks pick(Gather shot) {
        double step = shot.time().step();
        List<Onsets> traces = Arrays.stream(shot.traces())
                .map(trace -> new Onsets(trace, period / step))
                .toList();
        double[] usual =
                Numbers.tabulate(shot.fold(), j -> guide == null ? 0 : guide.timeAt(2 * shot.halfOffsets()[j]) / step);
        double[] lateness = Numbers.tabulate(shot.fold(), j -> {
            double reach = guide == null ? shot.time().count() : 0.25 * usual[j] + 1.5 * period / step;
            return traces.get(j).steepestRise(usual[j] - reach, usual[j] + reach) - usual[j];
        });
        List<FirstBreaks.Pick> picks = new ArrayList<>();
        for (int j = 0; j < shot.fold(); j++) {
            double around = guide == null
                    ? lateness[j]
                    : usual[j]
                            + Numbers.median(Arrays.copyOfRange(
                                    lateness, Math.max(0, j - NEIGHBOURS), Math.min(shot.fold(), j + NEIGHBOURS + 1)));
            Onsets trace = traces.get(j);
            Optional<Onset> onset =
                    trace.onsetNear(trace.steepestRise(around - 0.75 * period / step, around + 0.75 * period / step));
            if (onset.isPresent()) {
                picks.add(new FirstBreaks.Pick(
                        shot.sources()[j].index(),
                        shot.receivers()[j].index(),
                        2 * shot.halfOffsets()[j],
                        shot.time().at(onset.get().index),
                        onset.get().weight,
                        onset.get().sign));
            }
        }
        return FirstBreaks.of(picks);
    }

    private record Onset(double index, double weight, int sign) {}

    /** One trace, with lengths in samples. */
    private static final class Onsets {
        private final float[] trace;
        private final double[] energyBefore;
        private final int period;
        private final double floor;

        Onsets(float[] trace, double period) {
            this.trace = trace;
            this.period = (int) Math.max(4, Math.round(period));
            energyBefore = new double[trace.length + 1];
            for (int i = 0; i < trace.length; i++) {
                energyBefore[i + 1] = energyBefore[i] + (double) trace[i] * trace[i];
            }
            floor = Numbers.square(PICKING_FLOOR * largest(0, trace.length)) + Double.MIN_NORMAL;
        }

        int steepestRise(double from, double to) {
            int best = (int) Numbers.clamp(from, 0, trace.length - 1);
            double steepest = 0;
            for (int i = best; i <= Math.min(to, trace.length - 1); i++) {
                double ratio = (power(i, i + 2 * period / 3) + floor) / (power(i - 2 * period, i) + floor);
                // Where the record has only begun, there is no quiet for an arrival to stand out from.
                ratio = i < 2 ? Math.min(ratio, power(i, i + 2 * period / 3) / (power(0, 2) + floor)) : ratio;
                if (ratio > steepest) {
                    steepest = ratio;
                    best = i;
                }
            }
            return best;
        }

        Optional<Onset> onsetNear(int rise) {
            double noise = Math.sqrt(power(rise - 3 * period, rise - period / 4));
            double least = Math.max(CLEAR * noise, FIRST_LOBE * largest(rise, rise + 3 * period / 2));
            for (int top = Math.max(1, rise - period / 8); top < Math.min(trace.length - 1, rise + period); top++) {
                int sign = (int) Math.signum(trace[top]);
                if (sign * trace[top] > least
                        && sign * trace[top] >= sign * trace[top + 1]
                        && sign * trace[top] > sign * trace[top - 1]) {
                    double clarity = Math.abs(trace[top]) / (noise + Double.MIN_NORMAL);
                    return Optional.of(
                            new Onset(Math.max(0, tangent(top, sign)), Numbers.ramp(clarity, 0, 4 * CLEAR), sign));
                }
            }
            return Optional.empty();
        }

        /** Where the steepest chord of a lobe's front meets zero. */
        private double tangent(int top, int sign) {
            int steepest = top;
            for (int i = top; i > 0 && sign * trace[i] > 0 && sign * slope(i) > 0; i--) {
                steepest = sign * slope(i) > sign * slope(steepest) ? i : steepest;
            }
            return Math.max(top - period / 2.0, steepest - trace[steepest] / slope(steepest));
        }

        private double slope(int i) {
            return trace[i] - trace[i - 1];
        }

        private double power(int from, int to) {
            int first = Numbers.clamp(from, 0, trace.length);
            int end = Numbers.clamp(to, first, trace.length);
            return (energyBefore[end] - energyBefore[first]) / Math.max(1, end - first);
        }

        private double largest(int from, int to) {
            double largest = 0;
            for (int i = from; i < Math.min(to, trace.length); i++) {
                largest = Math.max(largest, Math.abs(trace[i]));
            }
            return largest;
        }
    }
}
