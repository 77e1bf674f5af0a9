package beamvel.core.model;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.work.Team;
import java.util.Arrays;

/**
 * Fields that vary slowly along the beds and quickly across them, and may jump where the beds break.
 *
 * <p>There is one coefficient for each cell. They are smoothed in depth, and then along the line by the recursion
 * y(x, z) = a y(x − Δx, z − s Δx) + √(1 − a²) c(x, z), where s is the beds' slope. That has the variance of c and an
 * exponential covariance along each bed, and forgets all at a fault, where a is 0. A short recursion in the other
 * direction then makes the field smooth enough for rays.
 */
public final class SteeredBasis implements Basis {
    /** The length of the second recursion, as a share of the first's. */
    private static final double RETURN = 0.12;

    private final int columns;
    private final int rows;
    private final double[] spreads;
    private final double[] taps;
    private final Sweep forward;
    private final Sweep backward;

    /**
     * Lengths are in metres.
     *
     * @param slopes dz/dx of the beds, on the model's grid
     * @param continuity from 0 at a fault to 1 on an unbroken bed, on the same grid
     * @param length the correlation length along the beds
     * @param thickness the deviation of the Gaussian in depth
     */
    public SteeredBasis(Grid slopes, Grid continuity, double length, double thickness, double spread) {
        columns = slopes.along().count();
        rows = slopes.down().count();
        spreads = new double[columns * rows];
        Arrays.fill(spreads, spread);
        double width = thickness / slopes.down().step();
        int reach = (int) Math.ceil(2.5 * width);
        double[] bell =
                Numbers.tabulate(2 * reach + 1, j -> StrictMath.exp(-0.5 * Numbers.square((j - reach) / width)));
        taps = Numbers.times(1 / Numbers.norm(bell), bell);
        forward = new Sweep(slopes, continuity, 1, length);
        backward = new Sweep(slopes, continuity, -1, RETURN * length);
    }

    @Override
    public double[] spreads() {
        return spreads;
    }

    @Override
    public double tail() {
        return GAUSSIAN;
    }

    @Override
    public void addTo(double[] grid, double[] coefficients) {
        double[] field = smoothDown(coefficients);
        forward.apply(field);
        backward.apply(field);
        Numbers.addInto(grid, 0, field);
    }

    @Override
    public double[] project(double[] grid) {
        double[] field = grid.clone();
        backward.transpose(field);
        forward.transpose(field);
        return smoothDown(field);
    }

    /** Its own transpose. The shifted copy lets JDK 17 vectorise the sum. */
    private double[] smoothDown(double[] values) {
        int reach = taps.length / 2;
        double[] smooth = new double[values.length];
        Team.inParts(columns, rows, (from, to) -> {
            double[] padded = new double[rows + 2 * reach];
            double[] shifted = new double[rows];
            double[] sum = new double[rows];
            for (int column = from; column < to; column++) {
                System.arraycopy(values, column * rows, padded, reach, rows);
                Arrays.fill(sum, 0);
                for (int j = 0; j < taps.length; j++) {
                    System.arraycopy(padded, j, shifted, 0, rows);
                    Numbers.addScaled(sum, taps[j], shifted);
                }
                System.arraycopy(sum, 0, smooth, column * rows, rows);
            }
        });
        return smooth;
    }

    /** One recursion along the beds, in place. */
    private final class Sweep {
        private final int direction;

        /** For each cell, the upper of the two cells in the column before that lie on its bed, and their weights. */
        private final int[] from;

        private final double[] upper;
        private final double[] lower;
        private final double[] own;

        Sweep(Grid slopes, Grid continuity, int direction, double length) {
            this.direction = direction;
            from = new int[columns * rows];
            upper = new double[from.length];
            lower = new double[from.length];
            own = new double[from.length];
            double step = slopes.along().step();
            double decay = StrictMath.exp(-step / length);
            for (int cell = 0; cell < from.length; cell++) {
                int before = cell / rows - direction;
                boolean first = before < 0 || before == columns;
                int beside = first ? cell : cell - direction * rows;
                double slope = (slopes.values()[cell] + slopes.values()[beside]) / 2;
                double row = Numbers.clamp(
                        cell % rows - direction * slope * step / slopes.down().step(), 0, rows - 1.001);
                double kept = first
                        ? 0
                        : decay
                                * Math.sqrt(
                                        continuity.values()[cell] * continuity.values()[beside]);
                from[cell] = first ? 0 : before * rows + (int) row;
                lower[cell] = kept * (row - (int) row);
                upper[cell] = kept - lower[cell];
                own[cell] = direction > 0 ? Math.sqrt(1 - kept * kept) : 1 - kept;
            }
        }

        void apply(double[] field) {
            for (int i = 0; i < field.length; i++) {
                int cell = direction > 0 ? i : field.length - 1 - i;
                field[cell] =
                        own[cell] * field[cell] + upper[cell] * field[from[cell]] + lower[cell] * field[from[cell] + 1];
            }
        }

        void transpose(double[] field) {
            for (int i = 0; i < field.length; i++) {
                int cell = direction > 0 ? field.length - 1 - i : i;
                double value = field[cell];
                field[from[cell]] += upper[cell] * value;
                field[from[cell] + 1] += lower[cell] * value;
                field[cell] = own[cell] * value;
            }
        }
    }
}
