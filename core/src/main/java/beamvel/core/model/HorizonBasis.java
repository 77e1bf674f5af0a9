package beamvel.core.model;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.List;

/**
 * Steps in velocity across horizons that follow the imaged beds. A step is cheap where there is a reflector and dear
 * elsewhere, so blocky layers come out blocky and gradients stay smooth. There is one coefficient for the top of each
 * layer, and a last one for a step that all reflectors share.
 */
public final class HorizonBasis implements Basis {
    /** The spread of a step where nothing reflects. */
    private static final double QUIET = 0.001;

    private final Horizons horizons;
    private final double[] reflectors;
    private final double[] spreads;

    /** With {@code shared}, from 0 to 1, as the spread of the shared step over that of each reflector's own. */
    public HorizonBasis(Structure structure, Axis along, Axis down, double shared) {
        horizons = new Horizons(structure.slopes(), along, down);
        reflectors = structure.reflectors();
        spreads = Numbers.tabulate(
                reflectors.length + 1,
                k -> k == reflectors.length
                        ? QUIET + shared * structure.contrast()
                        : Math.sqrt(QUIET * QUIET + Numbers.square(structure.contrast()) * reflectors[k]));
    }

    /** The RMS step at the reflectors in a set of coefficients. The deepest has no data below it, and does not count. */
    public double contrastOf(double[] coefficients) {
        double[] steps = steps(coefficients);
        double[] squares = Numbers.tabulate(steps.length, k -> Numbers.square(Structure.around(steps, k)));
        return Math.sqrt(Numbers.dot(reflectors, squares)
                / Math.max(1, Arrays.stream(reflectors).sum() - 1));
    }

    @Override
    public double[] spreads() {
        return spreads;
    }

    /** Gaussian: a heavy tail would pin a step to the depth at which its reflector was first imaged. */
    @Override
    public double tail() {
        return GAUSSIAN;
    }

    @Override
    public void addTo(double[] grid, double[] coefficients) {
        Basis.addAll(columnsOf(coefficients, grid.length), grid, reflectors.length);
    }

    @Override
    public Columns columnsOf(double[] coefficients, int cells) {
        double[] profile = steps(coefficients);
        for (int k = 1; k < profile.length; k++) {
            profile[k] += profile[k - 1];
        }
        return (column, index) -> horizons.spread(profile, column, index);
    }

    @Override
    public double[] project(double[] grid) {
        double[] steps = horizons.sum(grid);
        for (int k = steps.length - 2; k >= 0; k--) {
            steps[k] += steps[k + 1];
        }
        return Numbers.concatenate(List.of(steps, new double[] {Numbers.dot(steps, reflectors)}));
    }

    private double[] steps(double[] coefficients) {
        return Numbers.plus(
                Arrays.copyOf(coefficients, reflectors.length), coefficients[reflectors.length], reflectors);
    }
}
