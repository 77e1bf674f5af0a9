package beamvel.core.marine;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.Basis;
import beamvel.core.model.HorizonBasis;
import beamvel.core.model.Structure;

/**
 * One profile of log velocity, laid along the beds. Its departures are correlated by exp(−Δz / length), as in sonic logs.
 * Among thin beds every depth reflects, and most steps are soon taken back.
 */
final class BedProfileBasis implements Basis {
    private final HorizonBasis steps;
    private final int rows;

    /** The share of a layer's value that the next one inherits. */
    private final double kept;

    private final double spread;

    /** @param slopes dz/dx of the beds */
    BedProfileBasis(Grid slopes, Axis along, Axis down, double length, double spread) {
        rows = down.count();
        steps = new HorizonBasis(new Structure(slopes, new double[rows], 0), along, down, 0);
        kept = StrictMath.exp(-down.step() / length);
        this.spread = spread;
    }

    @Override
    public double[] spreads() {
        return Numbers.tabulate(rows, k -> spread * Math.sqrt(1 - kept * kept));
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
        double[] changes = new double[rows + 1];
        double above = 0;
        for (int k = 0; k < rows; k++) {
            changes[k] = coefficients[k] - (1 - kept) * above;
            above += changes[k];
        }
        return steps.columnsOf(changes, cells);
    }

    @Override
    public double[] project(double[] grid) {
        double[] byChange = steps.project(grid);
        double[] byCoefficient = new double[rows];
        double below = 0;
        for (int k = rows - 1; k >= 0; k--) {
            byCoefficient[k] = byChange[k] - (1 - kept) * below;
            below += byCoefficient[k];
        }
        return byCoefficient;
    }
}
