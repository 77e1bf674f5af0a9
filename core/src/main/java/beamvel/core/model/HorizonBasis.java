package beamvel.core.model;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Knob;
import beamvel.core.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Steps in velocity across horizons that follow the imaged beds, one horizon for each layer of the grid. A step is
 * cheap where there is a reflector and dear elsewhere, so blocky layers come out blocky and gradients stay smooth.
 *
 * <p>Horizons drift when they are followed far, so a long line has several overlapping patches of them.
 */
public final class HorizonBasis implements Basis {
    private final int rows;
    private final int firstColumn;

    /** This patch's share of each of its columns. */
    private final double[] shares;

    /** For each cell, the fractional row at which its horizon crosses the patch's central column. */
    private final double[] horizons;

    private final double[] beds;
    private final double[] spreads;

    /** Patches whose centres are at most {@code spacing} apart between two positions, and that add up to one. */
    public static List<Basis> patches(Structure structure, double from, double to, double spacing) {
        Axis along = structure.slopes().along();
        int count = (int) Math.max(1, Math.round((to - from) / spacing));
        double step = Math.max((to - from) / count, along.step());
        List<Basis> patches = new ArrayList<>();
        for (int patch = 0; patch < count; patch++) {
            double centre = count == 1 ? (from + to) / 2 : from + (patch + 0.5) * step;
            boolean first = patch == 0;
            boolean last = patch == count - 1;
            patches.add(new HorizonBasis(
                    structure,
                    along.nearest(centre),
                    first ? 0 : along.nearest(centre - step),
                    last ? along.count() - 1 : along.nearest(centre + step),
                    x -> (x < centre ? first : last) ? 1 : Numbers.ramp(Math.abs(x - centre), step, 0)));
        }
        return patches;
    }

    private HorizonBasis(Structure structure, int centre, int firstColumn, int lastColumn, DoubleUnaryOperator share) {
        Grid slopes = structure.slopes();
        this.firstColumn = firstColumn;
        rows = slopes.down().count();
        shares = Numbers.tabulate(
                lastColumn - firstColumn + 1,
                i -> share.applyAsDouble(slopes.along().at(firstColumn + i)));
        horizons = new double[shares.length * rows];
        follow(slopes, centre, lastColumn, 1);
        follow(slopes, centre, firstColumn, -1);
        beds = bedsFrom(structure.reflectivity());
        spreads = Numbers.tabulate(
                rows + 1,
                k -> k == rows
                        ? Knob.of("jmean", 1) * structure.contrast()
                        : Math.sqrt(Numbers.square(Knob.of("jlow", 0.001))
                                + Numbers.square(structure.contrast()) * beds[k]));
    }

    private void follow(Grid slopes, int centre, int end, int direction) {
        double rowsPerSlope = direction * slopes.along().step() / slopes.down().step();
        double[] previous = Numbers.tabulate(rows, k -> k);
        for (int column = centre; ; column += direction) {
            for (int k = 0; k < rows; k++) {
                horizons[(column - firstColumn) * rows + k] = Numbers.clamp(previous[k], 0, rows - 1.001);
            }
            if (column == end) {
                return;
            }
            double[] next = new double[rows];
            for (int k = 0; k < rows; k++) {
                double from = k - rowsPerSlope * (slopes.get(column, k) + slopes.get(column + direction, k)) / 2;
                next[k] = Numbers.interpolate(previous, from) + from - Numbers.clamp(from, 0, rows - 1);
            }
            previous = next;
        }
    }

    /** Shares of about one reflector for each step; step k lies between rows k - 1 and k. */
    private double[] bedsFrom(Grid reflectivity) {
        double[] density = gather(reflectivity.values());
        double[] steps = Numbers.tabulate(rows, k -> k == 0 ? 0 : density[k - 1] + density[k]);
        double faint = Knob.of("jsat", 0.1) * Numbers.maxAbs(steps) + Double.MIN_NORMAL;
        return Numbers.tabulate(rows, k -> {
            double around = 0;
            for (int j = Math.max(0, k - 2); j <= Math.min(rows - 1, k + 2); j++) {
                around += Numbers.square(steps[j]);
            }
            return Numbers.square(steps[k]) / (around + faint * faint);
        });
    }

    /** The usual size of a step at a reflector, in a set of coefficients. */
    public double contrastOf(double[] coefficients) {
        double[] steps = steps(coefficients);
        double sum = 0;
        for (int k = 0; k < rows; k++) {
            double around = 0;
            for (int j = Math.max(0, k - 2); j <= Math.min(rows - 1, k + 2); j++) {
                around += steps[j];
            }
            sum += beds[k] * around * around;
        }
        return Math.sqrt(sum / Math.max(1, Arrays.stream(beds).sum() - 1));
    }

    /** The last coefficient is a step that all reflectors share. */
    private double[] steps(double[] coefficients) {
        return Numbers.tabulate(rows, k -> coefficients[k] + coefficients[rows] * beds[k]);
    }

    @Override
    public double[] spreads() {
        return spreads;
    }

    @Override
    public double tail() {
        return Knob.of("jtail", 1000);
    }

    @Override
    public void addTo(double[] grid, double[] coefficients) {
        double[] steps = steps(coefficients);
        double[] profile = steps.clone();
        for (int k = 1; k < rows; k++) {
            profile[k] += profile[k - 1];
        }
        for (int column = 0, cell = 0; column < shares.length; column++) {
            for (int k = 0; k < rows; k++, cell++) {
                int above = (int) horizons[cell];
                grid[firstColumn * rows + cell] +=
                        shares[column] * (profile[above] + (horizons[cell] - above) * steps[above + 1]);
            }
        }
    }

    @Override
    public double[] project(double[] grid) {
        double[] steps = gather(grid);
        for (int k = rows - 2; k >= 0; k--) {
            steps[k] += steps[k + 1];
        }
        double[] coefficients = Arrays.copyOf(steps, rows + 1);
        coefficients[rows] = Numbers.dot(steps, beds);
        return coefficients;
    }

    /** Sums a grid along the horizons. */
    private double[] gather(double[] grid) {
        double[] sums = new double[rows];
        for (int column = 0, cell = 0; column < shares.length; column++) {
            for (int k = 0; k < rows; k++, cell++) {
                int above = (int) horizons[cell];
                double value = shares[column] * grid[firstColumn * rows + cell];
                double below = (horizons[cell] - above) * value;
                sums[above] += value - below;
                sums[above + 1] += below;
            }
        }
        return sums;
    }
}
