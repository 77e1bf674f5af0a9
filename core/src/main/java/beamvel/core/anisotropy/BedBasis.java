package beamvel.core.anisotropy;

import static beamvel.core.tuning.AnisotropyTuning.STEP_BURIAL_SHARE;
import static beamvel.core.tuning.AnisotropyTuning.STEP_WAVELENGTHS;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.model.Basis;
import beamvel.core.model.HorizonBasis;
import beamvel.core.model.Structure;
import java.util.ArrayList;
import java.util.List;

/**
 * Smooth steps across the beds, each the same along its bed. Their sum is a random walk downwards from zero, so what
 * lies below the data keeps the last value that the data gave.
 */
final class BedBasis implements Basis {
    private final HorizonBasis horizons;

    /** For each of these steps, its part in the step of each horizon. */
    private final double[][] shapes;

    private final double[] spreads;

    /** @param top the depth at which the steps begin, under the middle column */
    BedBasis(Structure structure, Axis along, Axis down, double top, double wavelength, double spread) {
        horizons = new HorizonBasis(structure, along, down, 0);
        List<double[]> steps = new ArrayList<>();
        // The count must not depend on the top, which moves with the imaged beds.
        for (double burial = 0; burial < down.last(); burial += thickness(burial, wavelength)) {
            double from = top + burial - thickness(burial, wavelength) / 2;
            double to = from + 2 * thickness(burial, wavelength);
            steps.add(Numbers.tabulate(
                    horizons.spreads().length,
                    k -> k >= down.count()
                            ? 0
                            : Numbers.ramp(down.at(k), from, to)
                                    - (k == 0 ? 0 : Numbers.ramp(down.at(k - 1), from, to))));
        }
        shapes = steps.toArray(double[][]::new);
        spreads = Numbers.tabulate(shapes.length, i -> spread);
    }

    private static double thickness(double burial, double wavelength) {
        return STEP_WAVELENGTHS * wavelength + STEP_BURIAL_SHARE * burial;
    }

    @Override
    public double[] spreads() {
        return spreads;
    }

    @Override
    public double tail() {
        return GAUSSIAN;
    }

    @Override
    public void addTo(double[] grid, double[] coefficients) {
        double[] steps = new double[shapes[0].length];
        for (int i = 0; i < shapes.length; i++) {
            steps = Numbers.plus(steps, coefficients[i], shapes[i]);
        }
        horizons.addTo(grid, steps);
    }

    @Override
    public double[] project(double[] grid) {
        double[] steps = horizons.project(grid);
        return Numbers.tabulate(shapes.length, i -> Numbers.dot(shapes[i], steps));
    }
}
