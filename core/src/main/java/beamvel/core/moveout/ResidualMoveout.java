package beamvel.core.moveout;

import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.optim.Parabola;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How far the events of corrected gathers are from flat. In each window of time, parabolas are scanned for the
 * strongest stack, and the best one's shift at the farthest live trace is the residual.
 *
 * @param shifts in seconds, one for each window that holds an event
 * @param weights how coherent each event is
 */
public record ResidualMoveout(double[] shifts, double[] weights) {
    private static final double WINDOW_PERIODS = 3;

    /** The scan's steps in a period, and on each side of flat. */
    private static final int STEPS_PER_PERIOD = 8;

    private static final int STEPS = 12;
    private static final int LEAST_TRACES = 5;

    /** The best of the scanned stacks of noise has a semblance of about this many over the fold. */
    private static final double NOISE = 3;

    public static ResidualMoveout of(Gather corrected, double frequency) {
        double period = 1 / (frequency * corrected.time().step());
        int length = (int) Math.ceil(WINDOW_PERIODS * period);
        double step = Math.max(1, period / STEPS_PER_PERIOD);
        DoubleStream.Builder shifts = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        double[] powers = new double[2 * STEPS + 1];
        for (int start = 0; start + length <= corrected.time().count(); start += length) {
            Window window = new Window(corrected, start, length);
            if (window.fold < LEAST_TRACES || window.farthest == 0) {
                continue;
            }
            int best = STEPS;
            for (int k = 0; k < powers.length; k++) {
                powers[k] = window.power((k - STEPS) * step);
            }
            for (int k = 0; k < powers.length; k++) {
                best = powers[k] > powers[best] ? k : best;
            }
            double coherence = Math.min(1, powers[best] / (window.fold * window.energy)) - NOISE / window.fold;
            if (coherence > 0) {
                shifts.add((best - STEPS + Parabola.peakShift(powers, best))
                        * step
                        * corrected.time().step());
                weights.add(coherence * Math.sqrt(powers[best]) / window.fold);
            }
        }
        return new ResidualMoveout(shifts.build().toArray(), weights.build().toArray());
    }

    public static ResidualMoveout together(List<ResidualMoveout> parts) {
        return new ResidualMoveout(
                Numbers.concatenate(parts.stream().map(ResidualMoveout::shifts).toList()),
                Numbers.concatenate(parts.stream().map(ResidualMoveout::weights).toList()));
    }

    /** The weighted median size of the shifts, which a few multiples do not move. NaN if there are no events. */
    public double typical() {
        double[] sizes = Numbers.tabulate(shifts.length, i -> Math.abs(shifts[i]));
        double[] sorted = sizes.clone();
        Arrays.sort(sorted);
        double[] ranked = new double[sizes.length];
        double half = 0;
        for (int i = 0; i < sizes.length; i++) {
            ranked[Arrays.binarySearch(sorted, sizes[i])] += weights[i];
            half += weights[i] / 2;
        }
        for (int rank = 0; rank < ranked.length; rank++) {
            half -= ranked[rank];
            if (half <= 0) {
                return sorted[rank];
            }
        }
        return Double.NaN;
    }

    /** The traces that are live in the middle of a window. */
    private static final class Window {
        private final float[][] traces;
        private final double[] squaredOffsets;
        private final int start;
        private final float[] sum;
        private int fold;
        private double farthest;
        private double energy;

        Window(Gather gather, int start, int length) {
            this.start = start;
            sum = new float[length];
            traces = new float[gather.fold()][];
            squaredOffsets = new double[gather.fold()];
            for (int j = 0; j < gather.fold(); j++) {
                float[] trace = gather.traces()[j];
                if (trace[start + length / 2] != 0) {
                    traces[fold] = trace;
                    squaredOffsets[fold] = Numbers.square(gather.halfOffsets()[j]);
                    farthest = Math.max(farthest, squaredOffsets[fold++]);
                    energy += squares(trace, start, length);
                }
            }
        }

        /** The power of the stack along a parabola that has moved by {@code shift} samples at the farthest trace. */
        double power(double shift) {
            Arrays.fill(sum, 0);
            for (int j = 0; j < fold; j++) {
                float[] trace = traces[j];
                int from = start + (int) Math.round(shift * squaredOffsets[j] / farthest);
                for (int i = Math.max(0, -from), end = Math.min(sum.length, trace.length - from); i < end; i++) {
                    sum[i] += trace[from + i];
                }
            }
            return squares(sum, 0, sum.length);
        }

        private static double squares(float[] values, int from, int count) {
            double total = 0;
            for (int i = from; i < from + count; i++) {
                total += values[i] * values[i];
            }
            return total;
        }
    }
}
