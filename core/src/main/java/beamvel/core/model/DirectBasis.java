package beamvel.core.model;

import beamvel.core.Numbers;

/** One coefficient for each cell, as for station delays. */
public record DirectBasis(double[] spreads, double tail) implements Basis {
    @Override
    public void addTo(double[] grid, double[] coefficients) {
        Numbers.addInto(grid, 0, coefficients);
    }

    @Override
    public double[] project(double[] grid) {
        return grid.clone();
    }
}
