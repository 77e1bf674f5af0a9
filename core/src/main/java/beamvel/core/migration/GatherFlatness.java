package beamvel.core.migration;

import beamvel.core.Numbers;
import beamvel.core.work.Team;
import java.util.function.IntFunction;

/**
 * How flat the image gathers are: the mean correlation between the traces of a gather, in windows of a wavelength. Pairs
 * count by their amplitudes, so muted traces do not; windows count by the root of that, so strong reflectors do not
 * decide alone.
 */
public final class GatherFlatness {
    private GatherFlatness() {}

    /** From about 0 for noise to 1. It is 0 for gathers of one trace. */
    public static double of(Migration migration, IntFunction<ImagePanel> panels) {
        int window = (int) Math.max(
                4, migration.design().wavelength() / migration.design().depth().step());
        double[] sums = Team.each(migration.panelCount(), index -> sums(panels.apply(index), window)).stream()
                .reduce(new double[2], (a, b) -> Numbers.plus(a, 1, b));
        return sums[1] > 0 ? sums[0] / sums[1] : 0;
    }

    private static double[] sums(ImagePanel panel, int window) {
        double[] sums = new double[2];
        for (int column = 0; column < panel.columns(); column++) {
            for (int top = 0; top + window <= panel.rows(); top += window) {
                double[] stack = new double[window];
                double amplitudes = 0;
                double energies = 0;
                for (int offsetClass = 0; offsetClass < panel.classes(); offsetClass++) {
                    int start = (column * panel.classes() + offsetClass) * panel.rows() + top;
                    double energy = 0;
                    for (int k = 0; k < window; k++) {
                        double sample = panel.samples()[start + k];
                        stack[k] += sample;
                        energy += sample * sample;
                    }
                    amplitudes += Math.sqrt(energy);
                    energies += energy;
                }
                double pairs = amplitudes * amplitudes - energies;
                if (pairs > 1e-6 * energies) {
                    sums[0] += (Numbers.dot(stack, stack) - energies) / Math.sqrt(pairs);
                    sums[1] += Math.sqrt(pairs);
                }
            }
        }
        return sums;
    }
}
