package beamvel.core.model;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * Products of a function of position and a function of depth.
 *
 * @param lateral grid columns by lateral functions
 * @param vertical depth functions by grid rows
 */
public record TensorBasis(DMatrixSparseCSC lateral, DMatrixRMaj vertical, double[] spreads, double tail)
        implements Basis {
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

    @Override
    public void addTo(double[] grid, double[] coefficients) {
        DMatrixRMaj profiles =
                CommonOps_DDRM.mult(DMatrixRMaj.wrap(lateral.numCols, vertical.numRows, coefficients), vertical, null);
        CommonOps_DSCC.multAdd(lateral, profiles, DMatrixRMaj.wrap(lateral.numRows, vertical.numCols, grid));
    }

    @Override
    public double[] project(double[] grid) {
        int rows = vertical.numCols;
        DMatrixRMaj profiles = new DMatrixRMaj(lateral.numCols, rows);
        // The library's transposed product strides through the grid; this order reads it column by column.
        for (int function = 0; function < lateral.numCols; function++) {
            for (int entry = lateral.col_idx[function]; entry < lateral.col_idx[function + 1]; entry++) {
                int from = lateral.nz_rows[entry] * rows;
                double weight = lateral.nz_values[entry];
                for (int k = 0; k < rows; k++) {
                    profiles.data[function * rows + k] += weight * grid[from + k];
                }
            }
        }
        return CommonOps_DDRM.multTransB(profiles, vertical, null).data;
    }
}
