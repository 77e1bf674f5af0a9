package beamvel.core.crs;

import beamvel.core.optim.Parabola;
import java.util.function.DoubleUnaryOperator;

/** The one-parameter search that the first steps of the scheme share. */
final class LineScan {
    private LineScan() {}

    /**
     * The argument of the largest value on an even grid, refined by a parabola. Where all values are zero it is
     * {@code fallback}.
     *
     * @param step the grid is no coarser
     */
    static double peak(DoubleUnaryOperator function, double low, double high, double step, double fallback) {
        int steps = (int) Math.max(2, Math.ceil((high - low) / step));
        double spacing = (high - low) / steps;
        double[] values = new double[steps + 1];
        int best = 0;
        for (int i = 0; i <= steps; i++) {
            values[i] = function.applyAsDouble(low + i * spacing);
            best = values[i] > values[best] ? i : best;
        }
        return values[best] == 0 ? fallback : low + (best + Parabola.peakShift(values, best)) * spacing;
    }
}
