package beamvel.synthetic;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;

/**
 * Least travel times from the surface, found row by row: T(x, z + dz) is the least over x′ of T(x′, z) plus the time of
 * the straight piece between them. It shares nothing with the rays of the inversion.
 */
final class FermatTimes {
    /** A piece reaches this many columns aside. That is 74 degrees. */
    private static final int REACH = 14;

    /** Columns in a row's thickness. With two, the parabolas' errors would change moveout by per cents. */
    private static final int FINENESS = 4;

    /** Velocity is sampled this many times in a row. */
    private static final int SAMPLES = 6;

    final Axis along;
    final Axis down;

    /** By row, by the column at its bottom, and by the column at its top from −REACH. */
    private final double[][][] pieces;

    /** By row: the time along its top, from the first column. */
    private final double[][] across;

    private final FoldedBeds earth;

    FermatTimes(FoldedBeds earth, double from, double to, double bottom, double thickness) {
        this.earth = earth;
        along = Axis.covering(from, to, thickness / FINENESS);
        down = Axis.covering(0, bottom, thickness);
        Grid slowness = Grid.of(
                along,
                new Axis(SAMPLES * down.count(), thickness / (2 * SAMPLES), thickness / SAMPLES),
                (x, z) -> 1 / earth.velocity(x, z));
        pieces = new double[down.count()][along.count()][];
        across = new double[down.count()][along.count()];
        for (int row = 0; row < down.count(); row++) {
            for (int column = 0; column < along.count(); column++) {
                double x = along.at(column);
                double top = down.at(row);
                double shale = earth.shaliness(x, top + thickness / 2);
                pieces[row][column] = Numbers.tabulate(2 * REACH + 1, k -> {
                    double aside = (k - REACH) * along.step();
                    double sum = 0;
                    for (int i = 0; i < SAMPLES; i++) {
                        double share = (i + 0.5) / SAMPLES;
                        sum += slowness.sample(x + (1 - share) * aside, top + share * thickness);
                    }
                    return sum / SAMPLES * length(aside, thickness, shale);
                });
                across[row][column] = column == 0
                        ? 0
                        : across[row][column - 1]
                                + length(along.step(), 0, shale) * slowness.sample(x - along.step() / 2, top);
            }
        }
    }

    /** Time times vertical velocity, by the moveout of Alkhalifah and Tsvankin for a VTI layer. */
    private double length(double x, double z, double shale) {
        double stretch = 1 + 2 * shale * earth.delta();
        double eta = shale * (earth.epsilon() - earth.delta()) / stretch;
        double wide = x * x / stretch;
        return Math.sqrt(z * z + wide - 2 * eta * wide * wide / (z * z + (1 + 2 * eta) * wide));
    }

    /** The times from a point of the surface, on the columns within {@code reach} of it. */
    Grid from(double source, double reach) {
        int first = along.nearest(source - reach);
        int count = along.nearest(source + reach) - first + 1;
        Grid times = Grid.zeros(new Axis(count, along.at(first), along.step()), down);
        double[] above = new double[count];
        double[] trials = new double[2 * REACH + 1];
        for (int row = 0; row < down.count(); row++) {
            double[] here = new double[count];
            for (int i = 0; i < count; i++) {
                double x = along.at(first + i);
                // The first rows are too near the source for a parabola, and near enough for a straight ray.
                if (row < 2) {
                    here[i] = straight(source, x, down.at(row));
                } else {
                    for (int k = 0; k < trials.length; k++) {
                        int start = i + k - REACH;
                        trials[k] = start < 0 || start >= count
                                ? Double.MAX_VALUE
                                : above[start] + pieces[row - 1][first + i][k];
                    }
                    here[i] = least(trials);
                }
                times.values()[i * down.count() + row] = here[i];
            }
            above = here;
        }
        return times;
    }

    private double straight(double source, double x, double z) {
        double slowness = 0.5 / earth.velocity(0.79 * source + 0.21 * x, 0.21 * z)
                + 0.5 / earth.velocity(0.21 * source + 0.79 * x, 0.79 * z);
        return slowness * Math.sqrt(Numbers.square(x - source) + z * z);
    }

    /** The first arrival between two stations, left and right: down to some row, along it, and up. */
    double firstArrival(Grid left, Grid right, double from, double to) {
        double best = Double.MAX_VALUE;
        for (int row = 0; row < down.count() / 2; row++) {
            double entry = Double.MAX_VALUE;
            for (int column = along.nearest(from); column <= along.nearest(to); column++) {
                double x = along.at(column);
                entry = Math.min(entry, left.get(left.along().nearest(x), row) - across[row][column]);
                best = Math.min(
                        best,
                        entry + across[row][column] + right.get(right.along().nearest(x), row));
            }
        }
        return best;
    }

    private static double least(double[] values) {
        int best = 0;
        for (int k = 1; k < values.length; k++) {
            best = values[k] < values[best] ? k : best;
        }
        boolean inside = best > 0
                && best < values.length - 1
                && values[best - 1] < Double.MAX_VALUE
                && values[best + 1] < Double.MAX_VALUE;
        return inside ? bottom(values[best - 1], values[best], values[best + 1]) : values[best];
    }

    /** The least value of the parabola through three, of which the middle one is the lowest. */
    static double bottom(double before, double middle, double after) {
        double curvature = before - 2 * middle + after;
        return curvature > 0 ? middle - Numbers.square(after - before) / (8 * curvature) : middle;
    }
}
