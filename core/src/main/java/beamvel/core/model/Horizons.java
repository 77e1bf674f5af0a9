package beamvel.core.model;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;

/** Surfaces that follow the beds across a grid, one through each layer of its middle column. */
final class Horizons {
    private final int rows;

    /** For each cell, the horizon above it, and how far it lies towards the next. */
    private final int[] above;

    private final double[] fractions;

    Horizons(Grid slopes, Axis along, Axis down) {
        rows = down.count();
        above = new int[along.count() * rows];
        fractions = new double[above.length];
        follow(slopes, along, down, 1);
        follow(slopes, along, down, -1);
    }

    private void follow(Grid slopes, Axis along, Axis down, int direction) {
        double rowsPerSlope = direction * along.step() / down.step();
        double[] labels = Numbers.tabulate(rows, k -> k);
        for (int column = along.count() / 2; column >= 0 && column < along.count(); column += direction) {
            double[] next = new double[rows];
            for (int k = 0; k < rows; k++) {
                double label = Numbers.clamp(labels[k], 0, rows - 1.001);
                above[column * rows + k] = (int) label;
                fractions[column * rows + k] = label - (int) label;
                double from = k - rowsPerSlope * slopes.sample(along.at(column + 0.5 * direction), down.at(k));
                next[k] = Numbers.interpolate(labels, from) + from - Numbers.clamp(from, 0, rows - 1);
            }
            labels = next;
        }
    }

    /** Adds to each cell of a grid the value of its horizon. */
    void spread(double[] values, double[] grid) {
        for (int cell = 0; cell < grid.length; cell++) {
            double upper = values[above[cell]];
            grid[cell] += upper + fractions[cell] * (values[above[cell] + 1] - upper);
        }
    }

    /** Sums a grid along each horizon: the transpose of {@link #spread}. */
    double[] sum(double[] grid) {
        // Two arrays, so that neighbouring cells do not wait for each other's sums.
        double[] whole = new double[rows];
        double[] lower = new double[rows];
        for (int cell = 0; cell < grid.length; cell++) {
            whole[above[cell]] += grid[cell];
            lower[above[cell]] += fractions[cell] * grid[cell];
        }
        return Numbers.tabulate(rows, k -> whole[k] - lower[k] + (k > 0 ? lower[k - 1] : 0));
    }
}
