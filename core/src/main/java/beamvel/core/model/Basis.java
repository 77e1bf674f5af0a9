package beamvel.core.model;

/** One family of functions on the model's grid, with the prior on their coefficients. */
public interface Basis {
    /** So many degrees of freedom that the prior is Gaussian. */
    double GAUSSIAN = 1e3;

    /** The prior's scale for each coefficient, in the unit of its block. */
    double[] spreads();

    /** Degrees of freedom of the Student's t prior: few favour a few large coefficients over many small ones. */
    double tail();

    void addTo(double[] grid, double[] coefficients);

    /** The field of one set of coefficients, which several threads can read. */
    interface Columns {
        /** Adds the column with this index. */
        void addTo(double[] column, int index);
    }

    /** The field that {@link #addTo} adds to a grid of so many cells. A basis that can leaves most work to the columns. */
    default Columns columnsOf(double[] coefficients, int cells) {
        double[] field = new double[cells];
        addTo(field, coefficients);
        return (column, index) -> {
            for (int k = 0; k < column.length; k++) {
                column[k] += field[index * column.length + k];
            }
        };
    }

    /** Adds all columns to a grid. */
    static void addAll(Columns columns, double[] grid, int rows) {
        double[] column = new double[rows];
        for (int i = 0; i * rows < grid.length; i++) {
            System.arraycopy(grid, i * rows, column, 0, rows);
            columns.addTo(column, i);
            System.arraycopy(column, 0, grid, i * rows, rows);
        }
    }

    /** The transpose of {@link #addTo}. */
    double[] project(double[] grid);
}
