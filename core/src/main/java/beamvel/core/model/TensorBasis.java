package beamvel.core.model;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.work.Team;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Products of a function of position and a function of depth. */
public final class TensorBasis implements Basis {
    private final DMatrixSparseCSC lateral;
    private final DMatrixRMaj vertical;

    /** The functions' values, with one sparse column for each column or row of the grid. */
    private final DMatrixSparseCSC byColumn;

    private final DMatrixSparseCSC byRow;

    /** The transpose of {@link #byRow}. */
    private final DMatrixSparseCSC byDepthFunction;

    private final double[] spreads;
    private final double tail;

    /**
     * Any functions.
     *
     * @param lateral grid columns by lateral functions
     * @param vertical depth functions by grid rows
     */
    public TensorBasis(DMatrixSparseCSC lateral, DMatrixRMaj vertical, double[] spreads, double tail) {
        byColumn = CommonOps_DSCC.transpose(lateral, null, null);
        byRow = DConvertMatrixStruct.convert(vertical, (DMatrixSparseCSC) null, 0);
        byDepthFunction = CommonOps_DSCC.transpose(byRow, null, null);
        this.lateral = lateral;
        this.vertical = vertical;
        this.spreads = spreads;
        this.tail = tail;
    }

    /** Cubic B-splines in both directions. */
    public static TensorBasis splines(
            Axis along, Axis down, double lateralKnots, double verticalKnots, double spread, double tail) {
        DMatrixSparseCSC lateral = CubicSpline.matrix(along, lateralKnots);
        DMatrixRMaj vertical = depthSplines(down, verticalKnots);
        return new TensorBasis(
                lateral, vertical, Numbers.tabulate(lateral.numCols * vertical.numRows, i -> spread), tail);
    }

    /** Cubic B-splines in depth, the same at every position. */
    public static TensorBasis layered(Axis along, Axis down, double knots, double spread, double tail) {
        DMatrixRMaj vertical = depthSplines(down, knots);
        return layered(along, vertical, Numbers.tabulate(vertical.numRows, i -> spread), tail);
    }

    /** Any functions of depth, the same at every position. */
    public static TensorBasis layered(Axis along, DMatrixRMaj vertical, double[] spreads, double tail) {
        DMatrixRMaj ones = DMatrixRMaj.wrap(along.count(), 1, Numbers.tabulate(along.count(), i -> 1));
        return new TensorBasis(DConvertMatrixStruct.convert(ones, (DMatrixSparseCSC) null, 0), vertical, spreads, tail);
    }

    private static DMatrixRMaj depthSplines(Axis down, double knots) {
        return CommonOps_DDRM.transpose(
                DConvertMatrixStruct.convert(CubicSpline.matrix(down, knots), (DMatrixRMaj) null), null);
    }

    public DMatrixSparseCSC lateral() {
        return lateral;
    }

    public DMatrixRMaj vertical() {
        return vertical;
    }

    @Override
    public double[] spreads() {
        return spreads;
    }

    @Override
    public double tail() {
        return tail;
    }

    @Override
    public void addTo(double[] grid, double[] coefficients) {
        Basis.addAll(columnsOf(coefficients, grid.length), grid, byRow.numCols);
    }

    @Override
    public Columns columnsOf(double[] coefficients, int cells) {
        double[][] profiles = new double[lateral.numCols][];
        Team.inParts(profiles.length, byRow.nz_length, (from, to) -> {
            for (int function = from; function < to; function++) {
                profiles[function] = new double[byRow.numCols];
                multiply(byRow, coefficients, function * byRow.numRows, profiles[function], 0);
            }
        });
        return (column, index) -> {
            for (int entry = byColumn.col_idx[index]; entry < byColumn.col_idx[index + 1]; entry++) {
                Numbers.addScaled(column, byColumn.nz_values[entry], profiles[byColumn.nz_rows[entry]]);
            }
        };
    }

    @Override
    public double[] project(double[] grid) {
        double[] coefficients = new double[lateral.numCols * byRow.numRows];
        Team.inParts(lateral.numCols, byRow.nz_length + grid.length / (2 * lateral.numCols), (from, to) -> {
            double[][] profiles = profilesOf(grid, from, to);
            for (int function = from; function < to; function++) {
                multiply(byDepthFunction, profiles[function - from], 0, coefficients, function * byRow.numRows);
            }
        });
        return coefficients;
    }

    /** The sums of the columns under some of the lateral functions. */
    private double[][] profilesOf(double[] grid, int from, int to) {
        int rows = byRow.numCols;
        int first = lateral.numRows;
        int last = -1;
        for (int entry = lateral.col_idx[from]; entry < lateral.col_idx[to]; entry++) {
            first = Math.min(first, lateral.nz_rows[entry]);
            last = Math.max(last, lateral.nz_rows[entry]);
        }
        double[][] profiles = new double[to - from][];
        Arrays.setAll(profiles, function -> new double[rows]);
        // A column has an array of its own, for the sake of vectorising; the library's products are not vectorised.
        double[] column = new double[rows];
        for (int i = first; i <= last; i++) {
            System.arraycopy(grid, i * rows, column, 0, rows);
            for (int entry = byColumn.col_idx[i]; entry < byColumn.col_idx[i + 1]; entry++) {
                int function = byColumn.nz_rows[entry];
                if (function >= from && function < to) {
                    Numbers.addScaled(profiles[function - from], byColumn.nz_values[entry], column);
                }
            }
        }
        return profiles;
    }

    /** Writes the product of a row vector, which starts at {@code from}, and a matrix. */
    private static void multiply(DMatrixSparseCSC matrix, double[] vector, int from, double[] product, int at) {
        int[] starts = matrix.col_idx;
        int[] rows = matrix.nz_rows;
        double[] values = matrix.nz_values;
        for (int k = 0, entry = 0; k < matrix.numCols; k++) {
            double sum = 0;
            if (starts[k + 1] - entry == 4) {
                // A cubic spline's four: a loop would cost more than they do.
                sum = values[entry] * vector[from + rows[entry]]
                        + values[entry + 1] * vector[from + rows[entry + 1]]
                        + values[entry + 2] * vector[from + rows[entry + 2]]
                        + values[entry + 3] * vector[from + rows[entry + 3]];
                entry += 4;
            }
            for (; entry < starts[k + 1]; entry++) {
                sum += values[entry] * vector[from + rows[entry]];
            }
            product[at + k] = sum;
        }
    }
}
