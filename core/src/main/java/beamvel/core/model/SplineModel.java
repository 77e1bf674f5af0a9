package beamvel.core.model;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.optim.LinearOperator;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A field as a background plus a sum of bases, coarse to fine, with a prior on every coefficient. As an operator
 * it maps coefficients to the departure from the background.
 */
public final class SplineModel implements LinearOperator {
    private final Grid background;
    private final double[] freedom;
    private final int[] fixedCells;
    private final List<String> names;
    private final List<Basis> bases;
    private final double[] spreads;
    private final double[] tails;

    public SplineModel(Grid background, Map<String, Basis> named) {
        this(background, Numbers.tabulate(background.values().length, cell -> 1), named);
    }

    /**
     * A model that is partly known.
     *
     * @param freedom from 0 to 1 for each cell: the share of the departure that it takes
     * @param named the bases by name, in the order of their coefficients
     */
    public SplineModel(Grid background, double[] freedom, Map<String, Basis> named) {
        this.freedom = freedom;
        fixedCells = IntStream.range(0, freedom.length)
                .filter(cell -> freedom[cell] < 1)
                .toArray();
        this.background = background;
        names = List.copyOf(named.keySet());
        bases = List.copyOf(named.values());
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

    /** The same bases on another background, with the {@code otherFreedom} of each cell. */
    public SplineModel over(Grid otherBackground, double[] otherFreedom) {
        return new SplineModel(otherBackground, otherFreedom, named());
    }

    /** This model with one more basis, or with another in the place of the one of that name. */
    public SplineModel with(String name, Basis basis) {
        Map<String, Basis> named = named();
        named.put(name, basis);
        return new SplineModel(background, freedom, named);
    }

    public Map<String, Basis> named() {
        Map<String, Basis> named = new LinkedHashMap<>();
        IntStream.range(0, bases.size()).forEach(i -> named.put(names.get(i), bases.get(i)));
        return named;
    }

    public double[] freedom() {
        return freedom;
    }

    public Grid background() {
        return background;
    }

    /** The coefficients of each basis, under its name. */
    List<Coefficients> split(double[] coefficients) {
        return IntStream.range(0, bases.size())
                .mapToObj(i -> new Coefficients(names.get(i), part(i, coefficients)))
                .toList();
    }

    public Grid field(double[] coefficients) {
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
        double[] free = fixedCells.length == 0 ? grid : restrain(grid.clone());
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
        for (int cell : fixedCells) {
            grid[cell] *= freedom[cell];
        }
        return grid;
    }
}
