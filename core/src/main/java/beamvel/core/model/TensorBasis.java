package beamvel.core.model;

import beamvel.core.Axis;
import beamvel.core.Numbers;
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
        int rows = byRow.numCols;
        double[][] profiles = new double[byColumn.numRows][rows];
        for (int function = 0; function < profiles.length; function++) {
            for (int k = 0; k < rows; k++) {
                double sum = 0;
                for (int entry = byRow.col_idx[k]; entry < byRow.col_idx[k + 1]; entry++) {
                    sum += byRow.nz_values[entry] * coefficients[function * byRow.numRows + byRow.nz_rows[entry]];
                }
                profiles[function][k] = sum;
            }
        }
        // A column has an array of its own, for the sake of vectorising; the library's products are not vectorised.
        double[] column = new double[rows];
        for (int i = 0; i < byColumn.numCols; i++) {
            System.arraycopy(grid, i * rows, column, 0, rows);
            for (int entry = byColumn.col_idx[i]; entry < byColumn.col_idx[i + 1]; entry++) {
                Numbers.addScaled(column, byColumn.nz_values[entry], profiles[byColumn.nz_rows[entry]]);
            }
            System.arraycopy(column, 0, grid, i * rows, rows);
        }
    }

    @Override
    public double[] project(double[] grid) {
        int rows = byRow.numCols;
        double[][] profiles = new double[byColumn.numRows][rows];
        double[] column = new double[rows];
        for (int i = 0; i < byColumn.numCols; i++) {
            System.arraycopy(grid, i * rows, column, 0, rows);
            for (int entry = byColumn.col_idx[i]; entry < byColumn.col_idx[i + 1]; entry++) {
                Numbers.addScaled(profiles[byColumn.nz_rows[entry]], byColumn.nz_values[entry], column);
            }
        }
        double[] coefficients = new double[profiles.length * byRow.numRows];
        for (int k = 0; k < rows; k++) {
            for (int entry = byRow.col_idx[k]; entry < byRow.col_idx[k + 1]; entry++) {
                for (int function = 0; function < profiles.length; function++) {
                    coefficients[function * byRow.numRows + byRow.nz_rows[entry]] +=
                            byRow.nz_values[entry] * profiles[function][k];
                }
            }
        }
        return coefficients;
    }
}
