package beamvel.core.model;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import org.ejml.data.DMatrixSparseCSC;

/** The uniform cubic B-spline: four weights for a point at fraction u of its interval. */
public final class CubicSpline {
    private CubicSpline() {}

    public static double weight(int tap, double u) {
        double v = 1 - u;
        return switch (tap) {
            case 0 -> v * v * v / 6;
            case 1 -> (4 - 3 * u * u * (2 - u)) / 6;
            case 2 -> (4 - 3 * v * v * (2 - v)) / 6;
            default -> u * u * u / 6;
        };
    }

    /** The matrix from coefficients, on knots {@code spacing} apart, to values on the axis. Knots are centred. */
    public static DMatrixSparseCSC matrix(Axis axis, double spacing) {
        double length = axis.last() - axis.origin();
        int intervals = (int) (length / spacing) + 1;
        double firstKnot = axis.origin() - (intervals * spacing - length) / 2;
        org.ejml.data.DMatrixSparseTriplet entries =
                new org.ejml.data.DMatrixSparseTriplet(axis.count(), intervals + 3, 4 * axis.count());
        for (int i = 0; i < axis.count(); i++) {
            double place = (axis.at(i) - firstKnot) / spacing;
            int interval = Numbers.clamp((int) place, 0, intervals - 1);
            for (int tap = 0; tap < 4; tap++) {
                entries.addItem(i, interval + tap, weight(tap, place - interval));
            }
        }
        return org.ejml.ops.DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
    }
}
