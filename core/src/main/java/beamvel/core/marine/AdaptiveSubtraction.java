package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.MATCH_DAMPING;

import beamvel.core.Numbers;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Subtracts from traces the mix of their predictions that leaves the least energy. The mix is the same over a long window
 * and several traces, so that it cannot follow a primary that only crosses the prediction.
 *
 * @param step half the length of a window, in samples. Windows are triangles that overlap by half.
 * @param reach how many traces to each side share a mix
 */
record AdaptiveSubtraction(int step, int reach) {
    /** @param predictions for each trace, the same number of predicted traces */
    float[][] subtract(float[][] traces, float[][][] predictions) {
        int terms = predictions[0].length;
        int samples = traces[0].length;
        float[][] rest = Arrays.stream(traces).map(float[]::clone).toArray(float[][]::new);
        for (int centre = 0; centre < samples + step; centre += step) {
            double[][] products = new double[traces.length][];
            for (int j = 0; j < traces.length; j++) {
                products[j] = products(traces[j], predictions[j], centre);
            }
            for (int j = 0; j < traces.length; j++) {
                if (products[j][terms * (terms + 2)] == 0) {
                    continue;
                }
                double[] sum = new double[products[j].length];
                for (int k = Math.max(0, j - reach); k <= Math.min(traces.length - 1, j + reach); k++) {
                    Numbers.addInto(sum, 0, Numbers.times(reach + 1.0 - Math.abs(k - j), products[k]));
                }
                double[] mix = solve(sum, terms);
                for (int i = Math.max(0, centre - step); i < Math.min(samples, centre + step); i++) {
                    double multiple = 0;
                    for (int a = 0; a < terms; a++) {
                        multiple += mix[a] * predictions[j][a][i];
                    }
                    rest[j][i] -= (float) (taper(i, centre) * multiple);
                }
            }
        }
        return rest;
    }

    private double taper(int sample, int centre) {
        return 1 - Math.abs(sample - centre) / (double) step;
    }

    /**
     * The inner products in one window among the predictions and, last, the trace, as the lower half of a square matrix.
     * They are scaled so that a loud trace does not decide for its neighbours.
     */
    private double[] products(float[] trace, float[][] predictions, int centre) {
        int size = predictions.length + 1;
        double[] products = new double[size * size];
        double energy = 0;
        for (int a = 0; a < size; a++) {
            float[] first = a < predictions.length ? predictions[a] : trace;
            for (int b = 0; b <= a; b++) {
                float[] second = b < predictions.length ? predictions[b] : trace;
                double sum = 0;
                for (int i = Math.max(0, centre - step); i < Math.min(trace.length, centre + step); i++) {
                    sum += (double) (step - Math.abs(i - centre)) * first[i] * second[i];
                }
                products[a * size + b] = sum;
            }
            energy += products[a * size + a];
        }
        return Numbers.times(products[size * size - 1] > 0 ? 1 / energy : 0, products);
    }

    /** Damped, since over a level floor the predictions for source and receiver are the same. */
    private static double[] solve(double[] products, int terms) {
        int size = terms + 1;
        DMatrixRMaj normal = new DMatrixRMaj(terms, terms);
        DMatrixRMaj right = new DMatrixRMaj(terms, 1);
        double damping = 0;
        for (int a = 0; a < size; a++) {
            damping += MATCH_DAMPING * products[a * size + a] / size;
        }
        for (int a = 0; a < terms; a++) {
            for (int b = 0; b < terms; b++) {
                normal.set(a, b, products[Math.max(a, b) * size + Math.min(a, b)] + (a == b ? damping : 0));
            }
            right.set(a, products[terms * size + a]);
        }
        DMatrixRMaj mix = new DMatrixRMaj(terms, 1);
        return CommonOps_DDRM.solve(normal, right, mix) ? mix.data : new double[terms];
    }
}
