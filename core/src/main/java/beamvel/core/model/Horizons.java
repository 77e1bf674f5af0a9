package beamvel.core.model;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.work.Span;
import beamvel.core.work.Team;
import java.util.List;

/** Surfaces that follow the beds across a grid, one through each layer of its middle column. */
final class Horizons {
    private static final int CELLS_PER_SUM = 16_384;

    private final int rows;

    /** For each cell, the horizon above it, and how far it lies towards the next. */
    private final int[] above;

    private final double[] fractions;

    Horizons(Grid slopes, Axis along, Axis down) {
        rows = down.count();
        above = new int[along.count() * rows];
        fractions = new double[above.length];
        // For each cell, the rows that its bed falls on the way to the next column away from the middle.
        double[][] outwards = new double[along.count()][];
        int middle = along.count() / 2;
        Team.inParts(along.count(), 4 * rows, (from, to) -> {
            for (int column = from; column < to; column++) {
                outwards[column] = falls(slopes, along, down, column, column < middle ? -1 : 1);
            }
        });
        double[] level = Numbers.tabulate(rows, k -> k);
        Team.together(
                () -> follow(level, outwards, middle, 1),
                () -> follow(next(level, falls(slopes, along, down, middle, -1)), outwards, middle - 1, -1));
    }

    private double[] falls(Grid slopes, Axis along, Axis down, int column, int direction) {
        double rowsPerSlope = direction * along.step() / down.step();
        double x = along.at(column + 0.5 * direction);
        double[] falls = new double[rows];
        for (int k = 0; k < rows; k++) {
            falls[k] = rowsPerSlope * slopes.sample(x, down.at(k));
        }
        return falls;
    }

    private void follow(double[] first, double[][] outwards, int start, int direction) {
        double[] labels = first;
        for (int column = start; column >= 0 && column < outwards.length; column += direction) {
            place(labels, column);
            labels = next(labels, outwards[column]);
        }
    }

    private void place(double[] labels, int column) {
        for (int k = 0; k < rows; k++) {
            double label = Numbers.clamp(labels[k], 0, rows - 1.001);
            above[column * rows + k] = (int) label;
            fractions[column * rows + k] = label - (int) label;
        }
    }

    private double[] next(double[] labels, double[] falls) {
        double[] next = new double[rows];
        for (int k = 0; k < rows; k++) {
            double from = k - falls[k];
            next[k] = Numbers.interpolate(labels, from) + from - Numbers.clamp(from, 0, rows - 1);
        }
        return next;
    }

    /** Adds to each cell of a column the value of its horizon. */
    void spread(double[] values, double[] column, int index) {
        for (int k = 0, cell = index * rows; k < rows; k++, cell++) {
            double upper = values[above[cell]];
            column[k] += upper + fractions[cell] * (values[above[cell] + 1] - upper);
        }
    }

    /** Sums a grid along each horizon: the transpose of {@link #spread}. */
    double[] sum(double[] grid) {
        List<Span> parts = new Span(0, grid.length).split(1 + grid.length / CELLS_PER_SUM);
        double[] sum = new double[rows];
        Team.each(parts.size(), i -> sum(grid, parts.get(i))).forEach(part -> Numbers.addInto(sum, 0, part));
        return sum;
    }

    private double[] sum(double[] grid, Span cells) {
        // Two arrays, so that neighbouring cells do not wait for each other's sums.
        double[] whole = new double[rows];
        double[] lower = new double[rows];
        for (int cell = cells.first(); cell <= cells.last(); cell++) {
            whole[above[cell]] += grid[cell];
            lower[above[cell]] += fractions[cell] * grid[cell];
        }
        for (int k = 0; k < rows; k++) {
            whole[k] = whole[k] - lower[k] + (k > 0 ? lower[k - 1] : 0);
        }
        return whole;
    }
}
