package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.BURIAL_DEPTHS;
import static beamvel.core.tuning.MarineTuning.BURIAL_SPREAD;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.model.Basis;
import java.util.Arrays;

/**
 * Changes of log velocity that hang from the sea floor and fade below it. Young sediments are compacted by what lies on
 * them, so their velocity follows the depth below the floor rather than that below the surface.
 */
final class BurialBasis implements Basis {
    private final double[][] shapes;

    BurialBasis(Axis along, Axis down, SeaFloor floor, double wavelength) {
        shapes = BURIAL_DEPTHS.stream()
                .map(reach -> shape(along, down, floor, reach * wavelength))
                .toArray(double[][]::new);
    }

    private static double[] shape(Axis along, Axis down, SeaFloor floor, double reach) {
        double[] shape = new double[along.count() * down.count()];
        double fading = StrictMath.exp(-down.step() / reach);
        for (int i = 0; i < along.count(); i++) {
            double depth = floor.depthAt(along.at(i));
            int buried = Numbers.clamp((int) Math.ceil(down.indexOf(depth)), 0, down.count());
            Arrays.fill(shape, i * down.count(), i * down.count() + buried, 1);
            double value = StrictMath.exp((depth - down.at(buried)) / reach);
            for (int k = buried; k < down.count(); k++, value *= fading) {
                shape[i * down.count() + k] = value;
            }
        }
        return shape;
    }

    @Override
    public double[] spreads() {
        return Numbers.tabulate(shapes.length, i -> BURIAL_SPREAD);
    }

    @Override
    public double tail() {
        return GAUSSIAN;
    }

    @Override
    public void addTo(double[] grid, double[] coefficients) {
        for (int i = 0; i < shapes.length; i++) {
            for (int cell = 0; cell < grid.length; cell++) {
                grid[cell] += coefficients[i] * shapes[i][cell];
            }
        }
    }

    @Override
    public double[] project(double[] grid) {
        return Numbers.tabulate(shapes.length, i -> Numbers.dot(shapes[i], grid));
    }
}
