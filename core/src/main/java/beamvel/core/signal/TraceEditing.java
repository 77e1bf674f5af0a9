package beamvel.core.signal;

import beamvel.core.Gather;
import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Drops dead and wild traces, and frees the rest from the units of their amplitudes. */
public record TraceEditing() implements TraceStep {
    /** Real amplitudes change slowly with offset; a trace this many times its neighbours' level is noise. */
    private static final double WILD = 4;

    private static final int NEIGHBOURS = 3;

    /** The good traces, each scaled to a mean absolute amplitude of one. */
    @Override
    public Gather apply(Gather gather) {
        double[] levels = Numbers.tabulate(gather.fold(), j -> level(gather.traces()[j]));
        int[] live =
                IntStream.range(0, gather.fold()).filter(j -> levels[j] > 0).toArray();
        double[] liveLevels = Numbers.tabulate(live.length, i -> levels[live[i]]);
        int[] good = IntStream.range(0, live.length)
                .filter(i -> !isWild(liveLevels, i))
                .map(i -> live[i])
                .toArray();
        Gather kept = gather.select(good);
        for (int j = 0; j < good.length; j++) {
            float[] trace = kept.traces()[j].clone();
            double scale = 1 / levels[good[j]];
            for (int i = 0; i < trace.length; i++) {
                trace[i] = (float) (trace[i] * scale);
            }
            kept.traces()[j] = trace;
        }
        return kept;
    }

    private static boolean isWild(double[] levels, int index) {
        double[] around = Arrays.copyOfRange(
                levels, Math.max(0, index - NEIGHBOURS), Math.min(levels.length, index + NEIGHBOURS + 1));
        return levels[index] > WILD * Numbers.median(around);
    }

    /** The mean absolute amplitude; 0 for a trace that is constant, since that holds no signal either. */
    public static double level(float[] trace) {
        double sum = 0;
        boolean varies = false;
        for (float sample : trace) {
            sum += Math.abs(sample);
            varies |= sample != trace[0];
        }
        return varies ? sum / trace.length : 0;
    }
}
