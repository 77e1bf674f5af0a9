package beamvel.core.model;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.optim.LinearOperator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Log velocity as a background plus a sum of bases, coarse to fine, with a prior on every coefficient. As an operator
 * it maps coefficients to the departure from the background.
 */
public final class SplineModel implements LinearOperator {
    private final Grid background;
    private final double[] freedom;
    private final int[] fixedRows;
    private final List<Basis> bases;
    private final double[] spreads;
    private final double[] tails;

    public SplineModel(Grid background, List<Basis> bases) {
        this(background, Numbers.tabulate(background.down().count(), k -> 1), bases);
    }

    /** With {@code freedom}, from 0 to 1 for each row, as the share of the departure that the row takes. */
    public SplineModel(Grid background, double[] freedom, List<Basis> bases) {
        this.freedom = freedom;
        fixedRows =
                IntStream.range(0, freedom.length).filter(k -> freedom[k] < 1).toArray();
        this.background = background;
        this.bases = bases;
        spreads = Numbers.concatenate(bases.stream().map(Basis::spreads).toList());
        tails = Numbers.concatenate(bases.stream()
                .map(basis -> Numbers.tabulate(basis.spreads().length, i -> basis.tail()))
                .toList());
    }

    public int size() {
        return spreads.length;
    }

    public double[] spreads() {
        return spreads;
    }

    public Grid logVelocity(double[] coefficients) {
        return background.with(Numbers.plus(background.values(), 1, apply(coefficients)));
    }

    @Override
    public double[] apply(double[] coefficients) {
        double[] grid = new double[background.values().length];
        for (int i = 0; i < bases.size(); i++) {
            bases.get(i).addTo(grid, part(i, coefficients));
        }
        return restrain(grid);
    }

    @Override
    public double[] transpose(double[] grid) {
        double[] free = fixedRows.length == 0 ? grid : restrain(grid.clone());
        return Numbers.concatenate(
                bases.stream().map(basis -> basis.project(free)).toList());
    }

    /** −ln of the prior: Σ (ν + 1)/2 ln(1 + c² / ν s²). */
    public double penalty(double[] coefficients) {
        double sum = 0;
        for (int i = 0; i < spreads.length; i++) {
            sum += (tails[i] + 1) / 2 * StrictMath.log1p(Numbers.square(coefficients[i] / spreads[i]) / tails[i]);
        }
        return sum;
    }

    /** The deviation σ of the Gaussian that touches the prior at each coefficient: the penalty's gradient is c / σ². */
    public double[] deviations(double[] coefficients) {
        return Numbers.tabulate(
                spreads.length,
                i -> Math.sqrt(
                        (tails[i] * spreads[i] * spreads[i] + coefficients[i] * coefficients[i]) / (tails[i] + 1)));
    }

    /** The usual step at a reflector; 0 if the model has no horizons. */
    public double contrast(double[] coefficients) {
        for (int i = 0; i < bases.size(); i++) {
            if (bases.get(i) instanceof HorizonBasis horizons) {
                return horizons.contrastOf(part(i, coefficients));
            }
        }
        return 0;
    }

    private double[] part(int index, double[] coefficients) {
        int from = bases.subList(0, index).stream()
                .mapToInt(basis -> basis.spreads().length)
                .sum();
        return Arrays.copyOfRange(coefficients, from, from + bases.get(index).spreads().length);
    }

    private double[] restrain(double[] grid) {
        for (int row : fixedRows) {
            for (int cell = row; cell < grid.length; cell += freedom.length) {
                grid[cell] *= freedom[row];
            }
        }
        return grid;
    }
}
