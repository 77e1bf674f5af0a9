package beamvel.core;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * Values on a section. They are stored column by column: {@code values[column * down.count() + row]}.
 *
 * @param along position along the line, in metres
 * @param down depth or time
 */
public record Grid(Axis along, Axis down, double[] values) {
    public static Grid zeros(Axis along, Axis down) {
        return new Grid(along, down, new double[along.count() * down.count()]);
    }

    public static Grid of(Axis along, Axis down, DoubleBinaryOperator value) {
        int rows = down.count();
        return new Grid(
                along,
                down,
                Numbers.tabulate(
                        along.count() * rows,
                        i -> value.applyAsDouble(along.at(Math.floorDiv(i, rows)), down.at(i % rows))));
    }

    public Grid with(double[] otherValues) {
        return new Grid(along, down, otherValues);
    }

    public Grid map(DoubleUnaryOperator function) {
        return with(Numbers.tabulate(values.length, i -> function.applyAsDouble(values[i])));
    }

    public double get(int column, int row) {
        return values[column * down.count() + row];
    }

    public double[] column(int column) {
        return Arrays.copyOfRange(values, column * down.count(), (column + 1) * down.count());
    }

    /** A copy of {@code count} columns. */
    public Grid columns(int first, int count) {
        return new Grid(
                new Axis(count, along.at(first), along.step()),
                down,
                Arrays.copyOfRange(values, first * down.count(), (first + count) * down.count()));
    }

    /** Adds a grid that {@link #columns} could have cut from this one. */
    public void add(Grid part) {
        Numbers.addInto(values, along.nearest(part.along.origin()) * down.count(), part.values);
    }

    /** Bilinear interpolation; the edge values hold outside. */
    public double sample(double x, double z) {
        double column = Numbers.clamp(along.indexOf(x), 0, along.count() - 1);
        double row = Numbers.clamp(down.indexOf(z), 0, down.count() - 1);
        int left = (int) column;
        int right = Math.min(left + 1, along.count() - 1);
        int top = (int) row;
        int bottom = Math.min(top + 1, down.count() - 1);
        double u = column - left;
        double v = row - top;
        return (1 - u) * ((1 - v) * get(left, top) + v * get(left, bottom))
                + u * ((1 - v) * get(right, top) + v * get(right, bottom));
    }

    /** Adds an amount to the four nodes around a point, the transpose of {@link #sample}. Ignores points outside. */
    public void deposit(double x, double z, double amount) {
        double column = along.count() == 1 ? 0 : along.indexOf(x);
        double row = down.indexOf(z);
        if (!(column >= 0 && column <= along.count() - 1 && row >= 0 && row <= down.count() - 1)) {
            return;
        }
        int left = (int) column;
        int top = (int) row;
        int right = left + 1 < along.count() ? down.count() : 0;
        int below = top + 1 < down.count() ? 1 : 0;
        int at = left * down.count() + top;
        double u = column - left;
        double v = row - top;
        values[at] += amount * (1 - u) * (1 - v);
        values[at + below] += amount * (1 - u) * v;
        values[at + right] += amount * u * (1 - v);
        values[at + right + below] += amount * u * v;
    }

    /** The same, but a point outside adds to the edge, so this is the transpose of {@link #sample} everywhere. */
    public void depositInside(double x, double z, double amount) {
        double inwards = 1e-9;
        deposit(
                Numbers.clamp(x, along.origin(), along.at(Math.max(0, along.count() - 1 - inwards))),
                Numbers.clamp(z, down.origin(), down.at(Math.max(0, down.count() - 1 - inwards))),
                amount);
    }

    /** The sums of the values around nodes that are {@code step} apart, or as far apart as this grid's if that is more. */
    public Grid binned(double step) {
        Grid coarse = zeros(
                Axis.covering(along.origin(), along.last(), Math.max(step, along.step())),
                Axis.covering(down.origin(), down.last(), Math.max(step, down.step())));
        for (int column = 0; column < along.count(); column++) {
            for (int row = 0; row < down.count(); row++) {
                if (get(column, row) != 0) {
                    coarse.deposit(along.at(column), down.at(row), get(column, row));
                }
            }
        }
        return coarse;
    }

    /** Gaussian smoothing with the given standard deviations, in the units of each axis. Zero leaves an axis alone. */
    public Grid smoothed(double widthAlong, double widthDown) {
        return with(GaussianFilter.apply(this, widthAlong / along.step(), widthDown / down.step()));
    }
}
