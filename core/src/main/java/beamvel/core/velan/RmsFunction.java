package beamvel.core.velan;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityProfile;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * RMS velocity under one position, held as the layers that Dix's formula gives for it.
 *
 * @param layerTime the two-way time in each layer
 * @param intervalVelocities m/s in each layer, from the surface down
 * @param support the mean weight of the picks; 0 where there was nothing to pick
 */
public record RmsFunction(double position, double layerTime, double[] intervalVelocities, double support) {
    private static final int LAYERS = 32;

    /** A 10 % step between layers weighs as much as a misfit of 0.1 % in all picks. */
    private static final double SMOOTHING = 3e-3;

    /** A pick that misses the curve by this share is half believed. */
    private static final double OUTLIER = 0.02;

    /**
     * Dix's formula as a fit: t v_rms² = ∫ v² dt is linear in the layers' v², and a penalty on their steps keeps the
     * noise of the picks from being differentiated.
     *
     * @param picks an RMS velocity at each time
     * @param weights how far each is trusted; not negative
     */
    public static RmsFunction fit(double position, Axis times, double[] picks, double[] weights) {
        double layerTime = Math.max(times.last(), times.step()) / LAYERS;
        double support = Arrays.stream(weights).average().orElse(0);
        double[] trust = support > 0 ? weights : Numbers.tabulate(picks.length, k -> 1);
        RmsFunction function = new RmsFunction(position, layerTime, solve(times, layerTime, picks, trust), support);
        for (int round = 0; round < 3; round++) {
            VelocityProfile profile = function.profile();
            double[] robust = Numbers.tabulate(
                    picks.length,
                    k -> trust[k] / (1 + Numbers.square((picks[k] / profile.rmsAt(times.at(k)) - 1) / OUTLIER)));
            function = new RmsFunction(position, layerTime, solve(times, layerTime, picks, robust), support);
        }
        return function;
    }

    /** The unknowns are the moments ∫ v² dt at the layers' bottoms, with time in layers: a pick touches only two. */
    private static double[] solve(Axis times, double layerTime, double[] picks, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double typical = Numbers.dot(picks, weights) / total;
        DMatrixRMaj normal = new DMatrixRMaj(LAYERS, LAYERS);
        DMatrixRMaj right = new DMatrixRMaj(LAYERS, 1);
        for (int k = 0; k < picks.length; k++) {
            double time = Numbers.clamp(times.at(k) / layerTime, 1, LAYERS);
            int layer = Math.min((int) time, LAYERS - 1);
            double moment = time * Numbers.square(picks[k] / typical);
            double[] row = {(layer + 1 - time) / moment, (time - layer) / moment};
            addEquation(normal, right, layer - 1, row, 1, weights[k] / total);
        }
        for (int layer = 1; layer < LAYERS; layer++) {
            addEquation(normal, right, layer - 2, new double[] {1, -2, 1}, 0, SMOOTHING / LAYERS);
        }
        DMatrixRMaj moments = new DMatrixRMaj(LAYERS, 1);
        CommonOps_DDRM.solveSPD(normal, right, moments);
        // Picks that fall steeply ask for a negative v².
        double slowest = 0.8 * Arrays.stream(picks).min().orElseThrow() / typical;
        return Numbers.tabulate(LAYERS, layer -> {
            double squared = moments.get(layer) - (layer > 0 ? moments.get(layer - 1) : 0);
            return typical * Math.sqrt(Math.max(slowest * slowest, squared));
        });
    }

    /** The moment at the surface, unknown -1, is zero. */
    private static void addEquation(
            DMatrixRMaj normal, DMatrixRMaj right, int first, double[] row, double value, double weight) {
        for (int i = Math.max(0, -first); i < row.length; i++) {
            right.add(first + i, 0, weight * row[i] * value);
            for (int j = Math.max(0, -first); j < row.length; j++) {
                normal.add(first + i, first + j, weight * row[i] * row[j]);
            }
        }
    }

    public VelocityProfile profile() {
        return VelocityProfile.ofIntervals(
                Numbers.tabulate(intervalVelocities.length, k -> layerTime), intervalVelocities);
    }
}
