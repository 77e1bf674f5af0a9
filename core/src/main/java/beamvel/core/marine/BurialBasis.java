package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.BURIAL_DEPTHS;
import static beamvel.core.tuning.MarineTuning.BURIAL_SPREAD;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.model.Basis;
import beamvel.core.work.Team;
import java.util.Arrays;

/**
 * Changes of log velocity that hang from the sea floor and fade below it. Young sediments are compacted by what lies on
 * them, so their velocity follows the depth below the floor rather than that below the surface.
 */
final class BurialBasis implements Basis {
    private final int rows;

    /** By column, term and row. */
    private final double[][][] shapes;

    BurialBasis(Axis along, Axis down, SeaFloor floor, double wavelength) {
        rows = down.count();
        shapes = new double[along.count()][BURIAL_DEPTHS.size()][];
        Team.inParts(shapes.length, rows, (from, to) -> {
            for (int column = from; column < to; column++) {
                double depth = floor.depthAt(along.at(column));
                Arrays.setAll(shapes[column], i -> shape(down, depth, BURIAL_DEPTHS.get(i) * wavelength));
            }
        });
    }

    private static double[] shape(Axis down, double floor, double reach) {
        double[] shape = new double[down.count()];
        double fading = StrictMath.exp(-down.step() / reach);
        int buried = Numbers.clamp((int) Math.ceil(down.indexOf(floor)), 0, down.count());
        Arrays.fill(shape, 0, buried, 1);
        double value = StrictMath.exp((floor - down.at(buried)) / reach);
        for (int k = buried; k < down.count(); k++, value *= fading) {
            shape[k] = value;
        }
        return shape;
    }

    @Override
    public double[] spreads() {
        return Numbers.tabulate(BURIAL_DEPTHS.size(), i -> BURIAL_SPREAD);
    }

    @Override
    public double tail() {
        return GAUSSIAN;
    }

    @Override
    public void addTo(double[] grid, double[] coefficients) {
        Basis.addAll(columnsOf(coefficients, grid.length), grid, rows);
    }

    @Override
    public Columns columnsOf(double[] coefficients, int cells) {
        return (column, index) -> {
            for (int i = 0; i < coefficients.length; i++) {
                Numbers.addScaled(column, coefficients[i], shapes[index][i]);
            }
        };
    }

    @Override
    public double[] project(double[] grid) {
        double[][] byColumn = new double[shapes.length][];
        Team.inParts(shapes.length, rows / 2, (from, to) -> {
            double[] column = new double[rows];
            for (int index = from; index < to; index++) {
                double[][] own = shapes[index];
                System.arraycopy(grid, index * rows, column, 0, rows);
                byColumn[index] = Numbers.tabulate(own.length, i -> Numbers.dot(own[i], column));
            }
        });
        double[] sum = new double[BURIAL_DEPTHS.size()];
        for (double[] part : byColumn) {
            Numbers.addInto(sum, 0, part);
        }
        return sum;
    }
}
