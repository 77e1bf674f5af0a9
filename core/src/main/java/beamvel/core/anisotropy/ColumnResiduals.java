package beamvel.core.anisotropy;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.inverse.LocalTerm;
import beamvel.core.model.EarthState;
import beamvel.core.ray.Medium;
import java.util.List;

/**
 * Residuals that each depend on one block under one position.
 *
 * @param byLayer each residual's derivative by the spline's value in each layer
 * @param chain for each cell, the spline coefficient's derivative by the block's value
 */
record ColumnResiduals(
        String block, List<WellTerm.Observation> observations, double[] values, double[][] byLayer, double[] chain)
        implements LocalTerm.Residuals {
    @Override
    public double[] apply(EarthState change) {
        Grid grid = change.field(block);
        Grid coefficients = grid.with(Numbers.times(chain, grid.values()));
        return Numbers.tabulate(
                values.length, i -> Numbers.dot(byLayer[i], Medium.splineAt(coefficients, position(i))));
    }

    @Override
    public void addTranspose(double[] data, EarthState back) {
        Grid grid = back.field(block);
        Grid sum = Grid.zeros(grid.along(), grid.down());
        for (int i = 0; i < data.length; i++) {
            Medium.addAt(sum, position(i), Numbers.times(data[i], byLayer[i]));
        }
        Numbers.addInto(grid.values(), 0, Numbers.times(chain, sum.values()));
    }

    private double position(int residual) {
        return observations.get(residual).interval().position();
    }
}
