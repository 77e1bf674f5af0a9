package beamvel.core.ray;

import beamvel.core.Grid;
import beamvel.core.work.Team;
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
        Team.inParts(columns, rows / 2, (from, to) -> {
            for (int block = 0; block < blocks.size(); block++) {
                for (int column = from; column < to; column++) {
                    narrow(blocks.get(block).values(), column * rows, grid.cells, column * height + block * rows, rows);
                }
            }
        });
        return grid;
    }

    private static void narrow(double[] values, int from, float[] cells, int at, int count) {
        for (int k = 0; k < count; k++) {
            cells[at + k] = (float) values[from + k];
        }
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

    public int columnCount() {
        return cells.length / height();
    }

    /** Adds {@code count} rows of a column, from {@code firstRow} on, to the values from {@code at} on. */
    public void addTo(double[] values, int at, int column, int firstRow, int count) {
        int from = column * height() + firstRow;
        for (int k = 0; k < count; k++) {
            values[at + k] += cells[from + k];
        }
    }

    /** Adds a grid of the same shape to this one, and returns this one. */
    RunGrid absorb(RunGrid other) {
        float[] more = other.cells;
        for (int i = 0; i < cells.length; i++) {
            cells[i] += more[i];
        }
        return this;
    }

    double[] values() {
        double[] values = new double[columnCount() * rows];
        for (int column = 0; column < columnCount(); column++) {
            addTo(values, column * rows, column, 0, rows);
        }
        return values;
    }
}
