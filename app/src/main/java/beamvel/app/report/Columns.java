package beamvel.app.report;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Unevenly placed columns as an even grid shows them.
 *
 * @param sources for each place on {@code along}, the nearest column, or -1 in a gap
 */
record Columns(Axis along, int[] sources) {
    /** A place this many usual spacings from any column is in a gap. */
    private static final double GAP = 1.6;

    static Columns across(double[] positions, int most) {
        int last = positions.length - 1;
        double span = positions[last] - positions[0];
        if (!(span > 0)) {
            return new Columns(new Axis(1, positions[0], 1), new int[1]);
        }
        double usual = Math.max(
                Numbers.quantile(Numbers.tabulate(last, i -> positions[i + 1] - positions[i]), 0.75),
                0.25 * span / last);
        int steps = (int) Numbers.clamp(Math.rint(span / usual), 1, most - 1);
        Axis along = new Axis(steps + 1, positions[0], span / steps);
        int[] sources = new int[along.count()];
        for (int i = 0, nearest = 0; i < sources.length; i++) {
            double x = along.at(i);
            while (nearest < last && Math.abs(positions[nearest + 1] - x) <= Math.abs(positions[nearest] - x)) {
                nearest++;
            }
            sources[i] = Math.abs(positions[nearest] - x) > GAP * Math.max(usual, along.step()) ? -1 : nearest;
        }
        return new Columns(along, sources);
    }

    Grid grid(Axis down, IntFunction<double[]> column) {
        Grid grid = Grid.zeros(along, down);
        int rows = down.count();
        for (int i = 0; i < sources.length; i++) {
            if (sources[i] < 0) {
                Arrays.fill(grid.values(), i * rows, (i + 1) * rows, Double.NaN);
            } else {
                System.arraycopy(column.apply(sources[i]), 0, grid.values(), i * rows, rows);
            }
        }
        return grid;
    }
}
