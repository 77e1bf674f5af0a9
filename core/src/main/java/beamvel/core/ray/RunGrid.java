package beamvel.core.ray;

import beamvel.core.Grid;
import java.util.Arrays;
import java.util.List;

/** Values on a grid as the {@link RunKernel} reads them: in single precision, with each column padded to whole runs. */
public record RunGrid(int rows, float[] cells) {
    public static final RunGrid EMPTY = new RunGrid(1, new float[0]);

    static RunGrid zeros(int columns, int rows) {
        return new RunGrid(rows, new float[columns * heightOf(rows)]);
    }

    /** From values that are stored column by column. */
    public static RunGrid of(double[] values, int rows) {
        RunGrid grid = zeros(values.length / rows, rows);
        int height = grid.height();
        for (int column = 0; column * rows < values.length; column++) {
            for (int k = 0; k < rows; k++) {
                grid.cells[column * height + k] = (float) values[column * rows + k];
            }
        }
        return grid;
    }

    /** From grids of one shape, whose rows follow each other in every column. */
    public static RunGrid of(List<Grid> blocks) {
        int columns = blocks.get(0).along().count();
        int rows = blocks.get(0).down().count();
        RunGrid grid = zeros(columns, blocks.size() * rows);
        int height = grid.height();
        for (int block = 0; block < blocks.size(); block++) {
            double[] values = blocks.get(block).values();
            for (int column = 0; column < columns; column++) {
                for (int k = 0; k < rows; k++) {
                    grid.cells[column * height + block * rows + k] = (float) values[column * rows + k];
                }
            }
        }
        return grid;
    }

    private static int heightOf(int rows) {
        return (rows + RunKernel.RUN - 1) / RunKernel.RUN * RunKernel.RUN;
    }

    int height() {
        return heightOf(rows);
    }

    public boolean isEmpty() {
        return cells.length == 0;
    }

    /** A copy of {@code count} columns; empty stays empty. */
    public RunGrid columns(int first, int count) {
        return isEmpty()
                ? this
                : new RunGrid(rows, Arrays.copyOfRange(cells, first * height(), (first + count) * height()));
    }

    /** Adds these columns to those of a wider grid, from its column {@code first} on. */
    public void addTo(double[] values, int first) {
        int height = height();
        for (int column = 0; column * height < cells.length; column++) {
            for (int k = 0; k < rows; k++) {
                values[(first + column) * rows + k] += cells[column * height + k];
            }
        }
    }

    double[] values() {
        double[] values = new double[cells.length / height() * rows];
        addTo(values, 0);
        return values;
    }
}
