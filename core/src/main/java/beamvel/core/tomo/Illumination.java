package beamvel.core.tomo;

import static beamvel.core.tuning.AppraisalTuning.BED_SHARE;
import static beamvel.core.tuning.AppraisalTuning.BED_WAVELENGTHS;
import static beamvel.core.tuning.AppraisalTuning.HALF_COVERED;
import static beamvel.core.tuning.AppraisalTuning.STRAY_WEIGHT;
import static beamvel.core.tuning.AppraisalTuning.SURE_WEIGHT;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.Structure;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.List;

/**
 * What the beams show when they are traced in a model.
 *
 * @param reflectivity the weight of the beams that reflect in each cell and agree with the model
 * @param weightedSlopes the same, times dz/dx of their reflectors
 * @param information the diagonal of the misfit's Gauss-Newton Hessian
 * @param residuals the beams' weight by the size of their residual over their precision, on {@link #RATIOS}
 * @param weight the weight of all beams
 * @param agreeing the weight of those whose velocity the model explains within a few per cent
 */
public record Illumination(
        Grid reflectivity, Grid weightedSlopes, Grid information, double[] residuals, double weight, double agreeing) {
    /** Natural logarithms. */
    static final Axis RATIOS = new Axis(120, -5, 0.1);

    double agreement() {
        return weight > 0 ? agreeing / weight : 0;
    }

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

    /** The beds. Their slopes are local where there are reflectors, and those of a wider neighbourhood elsewhere. */
    Structure structure(double wavelength, boolean flat, double contrast) {
        List<Grid> binned = Team.each(2, i -> (i == 0 ? reflectivity : weightedSlopes).binned(wavelength));
        Grid weights = binned.get(0);
        Grid sums = binned.get(1);
        double[] slopes = new double[weights.values().length];
        double[] reaches = flat ? new double[0] : new double[] {6 * wavelength, 1.4 * wavelength};
        List<Grid> nearby = Team.each(
                2 * reaches.length, i -> (i % 2 == 0 ? weights : sums).smoothed(0.6 * reaches[i / 2], reaches[i / 2]));
        for (int reach = 0; reach < reaches.length; reach++) {
            double[] weightNearby = nearby.get(2 * reach).values();
            double[] sumNearby = nearby.get(2 * reach + 1).values();
            double faint = 0.01 * Numbers.maxAbs(weightNearby) + Double.MIN_NORMAL;
            for (int i = 0; i < slopes.length; i++) {
                slopes[i] = (sumNearby[i] + faint * slopes[i]) / (weightNearby[i] + faint);
            }
        }
        return Structure.of(weights.with(slopes), reflectivity, contrast);
    }

    Appraisal appraisal(double wavelength, boolean layered, int panels, double panelSpacing) {
        List<Grid> coarse = Team.all(List.of(
                () -> weightBelow(wavelength, layered, panels, panelSpacing), () -> information.binned(wavelength)));
        Grid below = coarse.get(0);
        Grid binned = coarse.get(1);
        double cellsPerNode = binned.along().step()
                * binned.down().step()
                / (information.along().step() * information.down().step());
        Grid smooth = binned.smoothed(wavelength, 0.5 * wavelength);
        Grid coverage = Grid.of(smooth.along(), smooth.down(), (x, z) -> {
            // A bed's layers add up in amplitude, and so do the four columns of a layered model.
            double cells = (layered ? 4 : 1)
                    * (BED_WAVELENGTHS * wavelength + BED_SHARE * z)
                    / information.down().step();
            double ratio = smooth.sample(x, z) / cellsPerNode * Numbers.square(cells * HALF_COVERED);
            return ratio / (1 + ratio) * Numbers.ramp(below.sample(x, z), STRAY_WEIGHT, SURE_WEIGHT);
        });
        return new Appraisal(coverage, weight, agreeing);
    }

    /** For each cell, the weight of one midpoint's beams that reflect below it. */
    private Grid weightBelow(double wavelength, boolean layered, int panels, double panelSpacing) {
        Grid binned = reflectivity.binned(wavelength / 2);
        Grid sums = binned.smoothed(layered ? Double.MAX_VALUE : 4 * wavelength, 0);
        double perPanel = layered
                ? (double) binned.along().count() / panels
                : panelSpacing / binned.along().step();
        double[] values = Numbers.times(perPanel, sums.values());
        for (int i = values.length - 2; i >= 0; i--) {
            values[i] += (i + 1) % binned.down().count() == 0 ? 0 : values[i + 1];
        }
        return sums.with(values);
    }
}
