package beamvel.core;

import beamvel.core.work.Team;
import java.util.Arrays;

/** Smooths a grid. Near an edge, the weights that remain add up to 1. */
final class GaussianFilter {
    private GaussianFilter() {}

    /** The standard deviations are in cells. */
    static double[] apply(Grid grid, double widthAlong, double widthDown) {
        int rows = grid.down().count();
        double[] tapsAlong = taps(widthAlong, grid.along().count());
        double[] tapsDown = taps(widthDown, rows);
        double[] weights = convolve(Numbers.tabulate(rows, k -> 1), tapsDown);
        double[][] columns = new double[grid.along().count()][];
        Arrays.setAll(columns, grid::column);
        double[] smooth = new double[grid.values().length];
        Team.inParts(columns.length, rows * (tapsAlong.length + tapsDown.length) / 4, (from, to) -> {
            for (int i = from; i < to; i++) {
                double[] sums = convolve(meanAround(columns, i, tapsAlong), tapsDown);
                for (int k = 0; k < rows; k++) {
                    smooth[i * rows + k] = sums[k] / weights[k];
                }
            }
        });
        return smooth;
    }

    /** Whole columns are added at a time, which the compiler vectorises. */
    private static double[] meanAround(double[][] columns, int centre, double[] taps) {
        double[] mean = new double[columns[centre].length];
        double weight = 0;
        for (int j = Math.max(0, centre - taps.length + 1); j < Math.min(columns.length, centre + taps.length); j++) {
            Numbers.addScaled(mean, taps[Math.abs(j - centre)], columns[j]);
            weight += taps[Math.abs(j - centre)];
        }
        for (int k = 0; k < mean.length; k++) {
            mean[k] /= weight;
        }
        return mean;
    }

    /** With zeros outside. The shifted copy lets JDK 17 vectorise the sum. */
    private static double[] convolve(double[] column, double[] taps) {
        int reach = taps.length - 1;
        double[] padded = new double[column.length + 2 * reach];
        System.arraycopy(column, 0, padded, reach, column.length);
        double[] shifted = new double[column.length];
        double[] sums = new double[column.length];
        for (int j = -reach; j <= reach; j++) {
            System.arraycopy(padded, reach + j, shifted, 0, shifted.length);
            Numbers.addScaled(sums, taps[Math.abs(j)], shifted);
        }
        return sums;
    }

    /** From the middle outwards. */
    private static double[] taps(double width, int most) {
        int reach = (int) Math.min(most - 1, Math.ceil(3 * width));
        return Numbers.tabulate(reach + 1, j -> j == 0 ? 1 : StrictMath.exp(-0.5 * Numbers.square(j / width)));
    }
}
