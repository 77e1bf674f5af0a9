package beamvel.core.moveout;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Grid;
import beamvel.core.Numbers;

/** A coarse hyperbolic semblance scan of one gather, to lay a model's RMS velocity over. */
public final class SemblancePanel {
    /** Semblance is computed at this many times in a period, and summed over a period. */
    private static final int PER_PERIOD = 5;

    private SemblancePanel() {}

    /** The semblance by velocity and zero-offset time. */
    public static Grid of(Gather gather, Axis velocities, double frequency) {
        Axis time = gather.time();
        Axis times = Axis.covering(
                Math.max(0, time.origin()),
                Math.max(0, time.last()),
                Math.max(time.step(), 1 / (PER_PERIOD * frequency)));
        Grid panel = Grid.zeros(velocities, times);
        for (int v = 0; v < velocities.count(); v++) {
            Sums sums = new Sums(times);
            for (int j = 0; j < gather.fold(); j++) {
                sums.add(gather.traces()[j], time, 2 * gather.halfOffsets()[j] / velocities.at(v));
            }
            for (int i = 0; i < times.count(); i++) {
                panel.values()[v * times.count() + i] = sums.semblance(i, gather.fold());
            }
        }
        return panel;
    }

    private static final class Sums {
        private final Axis times;
        private final float[] stack;
        private final float[] energy;
        private final int[] live;

        Sums(Axis times) {
            this.times = times;
            stack = new float[times.count()];
            energy = new float[times.count()];
            live = new int[times.count()];
        }

        void add(float[] trace, Axis time, double across) {
            double muted = across / Math.sqrt(Numbers.square(ModelMoveout.MOST_STRETCH) - 1);
            double perSecond = 1 / time.step();
            for (int i = Math.max(0, (int) Math.ceil(times.indexOf(muted))); i < stack.length; i++) {
                double t0 = times.at(i);
                int sample = (int) ((Math.sqrt(t0 * t0 + across * across) - time.origin()) * perSecond + 0.5);
                if (sample >= trace.length) {
                    return;
                }
                stack[i] += trace[sample];
                energy[i] += trace[sample] * trace[sample];
                live[i]++;
            }
        }

        double semblance(int centre, int fold) {
            double coherent = 0;
            double total = 0;
            for (int i = Math.max(0, centre - PER_PERIOD / 2); i <= centre + PER_PERIOD / 2 && i < stack.length; i++) {
                coherent += stack[i] * stack[i];
                // A few traces always agree, so their semblance is discounted.
                total += energy[i] * Math.max(live[i], 0.4 * fold);
            }
            return total > 0 ? coherent / total : 0;
        }
    }
}
