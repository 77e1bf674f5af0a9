package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.BURIAL_DEPTHS;
import static beamvel.core.tuning.MarineTuning.BURIAL_SPREAD;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.Basis;

/**
 * Changes of log velocity that hang from the sea floor and fade below it. Young sediments are compacted by what lies on
 * them, so their velocity follows the depth below the floor rather than that below the surface.
 */
final class BurialBasis implements Basis {
    private final double[][] shapes;

    BurialBasis(Axis along, Axis down, SeaFloor floor, double wavelength) {
        shapes = BURIAL_DEPTHS.stream()
                .map(reach -> Grid.of(
                                along,
                                down,
                                (x, z) -> StrictMath.exp(-Math.max(0, z - floor.depthAt(x)) / (reach * wavelength)))
                        .values())
                .toArray(double[][]::new);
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
