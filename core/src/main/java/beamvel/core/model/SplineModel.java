package beamvel.core.model;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.optim.LinearOperator;
import beamvel.core.work.Team;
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

    /** For each column, the rows down to the last that is not wholly free. */
    private final int[] fixedRows;

    private final int[] starts;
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
        this.background = background;
        fixedRows = new int[background.along().count()];
        Arrays.setAll(fixedRows, this::countFixedRows);
        names = List.copyOf(named.keySet());
        bases = List.copyOf(named.values());
        spreads = Numbers.concatenate(bases.stream().map(Basis::spreads).toList());
        tails = new double[spreads.length];
        starts = new int[bases.size() + 1];
        for (int i = 0; i < bases.size(); i++) {
            starts[i + 1] = starts[i] + bases.get(i).spreads().length;
            Arrays.fill(tails, starts[i], starts[i + 1], bases.get(i).tail());
        }
    }

    private int countFixedRows(int column) {
        int rows = background.down().count();
        int count = rows;
        while (count > 0 && freedom[column * rows + count - 1] >= 1) {
            count--;
        }
        return count;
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
        return background.with(sum(coefficients, true));
    }

    @Override
    public double[] apply(double[] coefficients) {
        return sum(coefficients, false);
    }

    private double[] sum(double[] coefficients, boolean withBackground) {
        int rows = background.down().count();
        double[] grid = new double[background.values().length];
        List<Basis.Columns> fields =
                Team.each(bases.size(), i -> bases.get(i).columnsOf(part(i, coefficients), grid.length));
        Team.inParts(fixedRows.length, rows, (from, to) -> {
            double[] column = new double[rows];
            for (int i = from; i < to; i++) {
                Arrays.fill(column, 0);
                for (Basis.Columns field : fields) {
                    field.addTo(column, i);
                }
                System.arraycopy(column, 0, grid, i * rows, rows);
                restrain(grid, i);
            }
            if (withBackground) {
                addBackground(grid, from * rows, to * rows);
            }
        });
        return grid;
    }

    private void addBackground(double[] grid, int from, int to) {
        double[] values = background.values();
        for (int cell = from; cell < to; cell++) {
            grid[cell] += values[cell];
        }
    }

    @Override
    public double[] transpose(double[] grid) {
        double[] free = Arrays.stream(fixedRows).anyMatch(count -> count > 0) ? restrained(grid) : grid;
        return Numbers.concatenate(Team.each(bases.size(), i -> bases.get(i).project(free)));
    }

    private double[] restrained(double[] grid) {
        int rows = background.down().count();
        double[] free = new double[grid.length];
        Team.inParts(fixedRows.length, rows / 4, (from, to) -> {
            System.arraycopy(grid, from * rows, free, from * rows, (to - from) * rows);
            for (int column = from; column < to; column++) {
                restrain(free, column);
            }
        });
        return free;
    }

    /** −ln of the prior: Σ (ν + 1)/2 ln(1 + c² / ν s²). */
    public double penalty(double[] coefficients) {
        double[] each = Team.tabulate(
                spreads.length,
                i -> (tails[i] + 1) / 2 * StrictMath.log1p(Numbers.square(coefficients[i] / spreads[i]) / tails[i]));
        double sum = 0;
        for (double value : each) {
            sum += value;
        }
        return sum;
    }

    /** The deviation σ of the Gaussian that touches the prior at each coefficient: the penalty's gradient is c / σ². */
    public double[] deviations(double[] coefficients) {
        return Team.tabulate(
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
        return Arrays.copyOfRange(coefficients, starts[index], starts[index + 1]);
    }

    private void restrain(double[] grid, int column) {
        int top = column * background.down().count();
        for (int cell = top; cell < top + fixedRows[column]; cell++) {
            grid[cell] *= freedom[cell];
        }
    }
}
