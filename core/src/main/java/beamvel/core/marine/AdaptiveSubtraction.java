package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.MATCH_DAMPING;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.misc.UnrolledCholesky_DDRM;

/**
 * Subtracts from traces the mix of their predictions that leaves the least energy. The mix is the same over a long window
 * and several traces, so that it cannot follow a primary that only crosses the prediction.
 *
 * @param step half the length of a window, in samples. Windows are triangles that overlap by half.
 * @param reach how many traces to each side share a mix
 */
record AdaptiveSubtraction(int step, int reach) {
    /** The predictions of a trace: the real and the imaginary part for its source, and for its receiver. */
    private static final int TERMS = 4;

    /** The inner products among the predictions and, last, the trace: the lower half of their matrix, row by row. */
    private static final int PRODUCTS = (TERMS + 1) * (TERMS + 2) / 2;

    /** The parts of half a window, over each of which its triangle is taken as level. */
    private static final int PARTS = 3;

    /** @param predictions for each trace, its four predicted traces */
    float[][] subtract(float[][] traces, float[][][] predictions) {
        double[][][] products = new double[traces.length][][];
        Arrays.setAll(products, j -> products(traces[j], predictions[j]));
        float[][] rest = new float[traces.length][];
        for (int j = 0; j < traces.length; j++) {
            rest[j] = traces[j].clone();
            double[] before = mix(products, j, 0);
            for (int window = 1; window < products[j].length; window++) {
                double[] after = mix(products, j, window);
                subtract(rest[j], predictions[j], (window - 1) * step, before, after);
                before = after;
            }
        }
        return rest;
    }

    /** Between the centres of two windows, the mix goes over from that of one to that of the other. */
    private void subtract(float[] trace, float[][] predictions, int first, double[] before, double[] after) {
        int end = Math.min(trace.length, first + step);
        for (int a = 0; a < TERMS; a++) {
            float[] predicted = predictions[a];
            float start = (float) before[a];
            float slope = (float) (after[a] - before[a]) / step;
            for (int i = first; i < end; i++) {
                trace[i] -= (start + slope * (i - first)) * predicted[i];
            }
        }
    }

    /** For each window. They are scaled so that a loud trace does not decide for its neighbours. */
    private double[][] products(float[] trace, float[][] predictions) {
        double[][] windows = new double[2 + (trace.length - 1) / step][PRODUCTS];
        for (int part = 0; part * step / PARTS < trace.length; part++) {
            double[] sums = products(
                    trace, predictions, part * step / PARTS, Math.min(trace.length, (part + 1) * step / PARTS));
            double later = (part % PARTS + 0.5) / PARTS;
            for (int k = 0; k < PRODUCTS; k++) {
                windows[part / PARTS][k] += (1 - later) * sums[k];
                windows[part / PARTS + 1][k] += later * sums[k];
            }
        }
        for (double[] window : windows) {
            double scale = window[PRODUCTS - 1] > 0 ? 1 / energy(window) : 0;
            for (int k = 0; k < PRODUCTS; k++) {
                window[k] *= scale;
            }
        }
        return windows;
    }

    /** One pass with the sums in registers, which is several times as fast as a pass for each. */
    private static double[] products(float[] trace, float[][] predictions, int from, int to) {
        double aa = 0, ba = 0, bb = 0, ca = 0, cb = 0, cc = 0, da = 0, db = 0, dc = 0, dd = 0;
        double ta = 0, tb = 0, tc = 0, td = 0, tt = 0;
        for (int i = from; i < to; i++) {
            double a = predictions[0][i];
            double b = predictions[1][i];
            double c = predictions[2][i];
            double d = predictions[3][i];
            double t = trace[i];
            aa += a * a;
            ba += b * a;
            bb += b * b;
            ca += c * a;
            cb += c * b;
            cc += c * c;
            da += d * a;
            db += d * b;
            dc += d * c;
            dd += d * d;
            ta += t * a;
            tb += t * b;
            tc += t * c;
            td += t * d;
            tt += t * t;
        }
        return new double[] {aa, ba, bb, ca, cb, cc, da, db, dc, dd, ta, tb, tc, td, tt};
    }

    private static int indexOf(int row, int column) {
        return row * (row + 1) / 2 + column;
    }

    private static double energy(double[] products) {
        double energy = 0;
        for (int a = 0; a <= TERMS; a++) {
            energy += products[indexOf(a, a)];
        }
        return energy;
    }

    private double[] mix(double[][][] products, int trace, int window) {
        if (products[trace][window][PRODUCTS - 1] == 0) {
            return new double[TERMS];
        }
        double[] sum = new double[PRODUCTS];
        for (int j = Math.max(0, trace - reach); j <= Math.min(products.length - 1, trace + reach); j++) {
            double weight = reach + 1.0 - Math.abs(j - trace);
            for (int k = 0; k < PRODUCTS; k++) {
                sum[k] += weight * products[j][window][k];
            }
        }
        return solve(sum);
    }

    /** Damped, since over a level floor the predictions for source and receiver are the same. */
    private static double[] solve(double[] products) {
        DMatrixRMaj normal = new DMatrixRMaj(TERMS, TERMS);
        double damping = MATCH_DAMPING * energy(products) / (TERMS + 1);
        for (int a = 0; a < TERMS; a++) {
            for (int b = 0; b <= a; b++) {
                normal.set(a, b, products[indexOf(a, b)] + (a == b ? damping : 0));
            }
        }
        double[] mix = Arrays.copyOfRange(products, indexOf(TERMS, 0), indexOf(TERMS, TERMS));
        if (!UnrolledCholesky_DDRM.lower(normal, normal)) {
            return new double[TERMS];
        }
        TriangularSolver_DDRM.solveL(normal.data, mix, TERMS);
        TriangularSolver_DDRM.solveTranL(normal.data, mix, TERMS);
        return mix;
    }
}
