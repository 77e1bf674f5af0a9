package beamvel.core.waveform;

import beamvel.core.Numbers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The misfit of one shot, ½ Σ |G (w ∗ m) / |G m| − d|², with its derivative by the modelled traces m. G is the gain and
 * d are the recorded traces. The short filter w is the one that fits best, so the source's wavelet need not be known,
 * and the derivative is that at a fixed w. Dividing by the norms leaves out spreading, absorption and coupling.
 */
record TraceMisfit(double value, double[][] fitted, double[][] derivative) {
    /** The filter alone would fit a shot of fewer traces. */
    static final int LEAST_TRACES = 6;

    /** The filter has so many taps on each side; they span about a period in all. */
    private static final int REACH = 3;

    private static final int TAPS = 2 * REACH + 1;

    /** Keeps the filter from lifting what lies outside the band. */
    private static final double DAMPING = 1e-4;

    static TraceMisfit of(double[][] modelled, double[][] recorded, double[][] gains) {
        int count = modelled.length;
        double[] norms =
                Numbers.tabulate(count, j -> Numbers.norm(Numbers.times(gains[j], modelled[j])) + Double.MIN_NORMAL);
        double[][][] shifted = new double[count][TAPS][];
        DMatrixRMaj normal = CommonOps_DDRM.identity(TAPS);
        CommonOps_DDRM.scale(DAMPING * count, normal);
        DMatrixRMaj filter = new DMatrixRMaj(TAPS, 1);
        for (int j = 0; j < count; j++) {
            for (int a = 0; a < TAPS; a++) {
                shifted[j][a] = Numbers.times(gains[j], shift(modelled[j], a - REACH, 1 / norms[j]));
                filter.add(a, 0, Numbers.dot(shifted[j][a], recorded[j]));
                for (int b = 0; b <= a; b++) {
                    normal.add(a, b, Numbers.dot(shifted[j][a], shifted[j][b]));
                    normal.set(b, a, normal.get(a, b));
                }
            }
        }
        CommonOps_DDRM.solve(normal, filter.copy(), filter);
        double value = 0.5 * DAMPING * count * Numbers.dot(filter.data, filter.data);
        double[][] all = new double[count][];
        double[][] derivative = new double[count][];
        for (int j = 0; j < count; j++) {
            double[] fitted = new double[gains[j].length];
            for (int a = 0; a < TAPS; a++) {
                fitted = Numbers.plus(fitted, filter.get(a), shifted[j][a]);
            }
            all[j] = fitted;
            double[] residual = Numbers.plus(fitted, -1, recorded[j]);
            value += 0.5 * Numbers.dot(residual, residual);
            double[] gained = Numbers.times(gains[j], residual);
            derivative[j] = Numbers.times(
                    -Numbers.dot(residual, fitted) / norms[j], Numbers.times(gains[j], shifted[j][REACH]));
            for (int a = 0; a < TAPS; a++) {
                Numbers.addInto(derivative[j], 0, shift(gained, REACH - a, filter.get(a) / norms[j]));
            }
        }
        return new TraceMisfit(value, all, derivative);
    }

    private static double[] shift(double[] trace, int later, double factor) {
        double[] shifted = new double[trace.length];
        for (int k = Math.max(0, later); k < trace.length + Math.min(0, later); k++) {
            shifted[k] = factor * trace[k - later];
        }
        return shifted;
    }
}
