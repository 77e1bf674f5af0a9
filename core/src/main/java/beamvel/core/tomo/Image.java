package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.Structure;
import java.util.Arrays;

/**
 * What the beams show when they are traced in a model.
 *
 * @param reflectivity the weight of the beams that reflect in each cell and agree with the model
 * @param weightedSlopes the same, times dz/dx of their reflectors
 * @param information the diagonal of the misfit's Gauss-Newton Hessian
 * @param residuals the beams' weight by the size of their residual over their precision, on {@link #RATIOS}
 * @param weight the weight of all beams
 * @param agreement the weight of those whose velocity the model explains within a few per cent
 */
public record Image(
        Grid reflectivity, Grid weightedSlopes, Grid information, double[] residuals, double weight, double agreement) {
    /** Natural logarithms. */
    static final Axis RATIOS = new Axis(120, -5, 0.1);

    /** The residuals' spread over the beams' stated precision, from their lower third: outliers cannot reach that. */
    double residualScale() {
        double wanted = Arrays.stream(residuals).sum() / 3;
        double below = 0;
        for (int bin = 0; bin < residuals.length; bin++) {
            below += residuals[bin];
            if (below > wanted) {
                // A third of a normal distribution lies within 0.43 deviations.
                return StrictMath.exp(RATIOS.at(bin + 0.5 - (below - wanted) / residuals[bin])) / 0.43;
            }
        }
        return 1;
    }

    /** The beds' slopes: local where there are reflectors, and those of a wider neighbourhood elsewhere. */
    Structure structure(double wavelength, boolean flat, double contrast, double looseness) {
        double[] slopes = new double[reflectivity.values().length];
        for (double reach : flat ? new double[0] : new double[] {6 * wavelength, 1.5 * wavelength}) {
            double[] weights = reflectivity.smoothed(0.6 * reach, reach).values();
            double[] sums = weightedSlopes.smoothed(0.6 * reach, reach).values();
            double faint = 0.01 * Numbers.maxAbs(weights) + Double.MIN_NORMAL;
            for (int i = 0; i < slopes.length; i++) {
                slopes[i] = (sums[i] + faint * slopes[i]) / (weights[i] + faint);
            }
        }
        return new Structure(reflectivity.with(slopes), reflectivity, contrast, looseness);
    }
}
