package beamvel.app.report;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A heat map. Cells that hold NaN stay blank, and a grid finer than a screen is thinned.
 *
 * @param label the quantity and its unit, on the colour bar; empty for no bar
 * @param low with {@code high}, the ends of the colour bar
 * @param coverage from 0 to 1 for each cell of the grid; low values fade the colour
 */
public record Raster(
        Grid grid,
        Palette palette,
        String label,
        double low,
        double high,
        @Nullable Grid coverage) {
    private static final int MOST_COLUMNS = 800;
    static final int MOST_TRACES = 96;
    private static final int MOST_ROWS = 1000;
    private static final int MOST_CELLS = 400_000;

    /** Cells with this coverage or more are not faded. */
    static final double WELL_COVERED = 0.5;

    /** The share of samples that traces show unclipped. */
    private static final double UNCLIPPED = 0.99;

    public Raster {
        grid = thinned(grid);
        if (!(high > low)) {
            double margin = Math.max(0.01 * Math.abs(low), 1e-9);
            high = low + margin;
            low -= margin;
        }
    }

    /** A quantity over its whole range. */
    public static Raster of(Grid grid, String label) {
        Range range = Range.of(grid.values());
        return new Raster(grid, Palette.VIRIDIS, label, range.low(), range.high(), null);
    }

    /** A signed quantity, with white at zero. */
    public static Raster signed(Grid grid, String label) {
        Range range = Range.of(grid.values());
        double largest = Math.max(-range.low(), range.high());
        return new Raster(grid, Palette.DIVERGING, label, -largest, largest, null);
    }

    /** Semblance or power, from zero. */
    public static Raster energy(Grid grid, String label) {
        return new Raster(
                grid, Palette.ENERGY, label, 0, Range.of(grid.values()).high(), null);
    }

    /** Seismic traces in grey, with the strongest samples clipped. */
    public static Raster traces(Grid grid) {
        double[] values = grid.values();
        double[] sample = new double[Math.min(values.length, 2003)];
        int count = 0;
        for (int i = 0; i < sample.length; i++) {
            double size = Math.abs(values[(int) ((long) i * values.length / sample.length)]);
            if (size > 0) {
                sample[count++] = size;
            }
        }
        double clip = count == 0 ? 1 : Numbers.quantile(Arrays.copyOf(sample, count), UNCLIPPED);
        return new Raster(grid, Palette.GREY, "", -clip, clip, null);
    }

    /** A gather by full offset and time. */
    public static Raster traces(Gather gather) {
        return traces(Columns.across(Numbers.times(2, gather.halfOffsets()), MOST_TRACES)
                .grid(gather.time(), j -> {
                    float[] trace = gather.traces()[j];
                    double[] samples = new double[trace.length];
                    for (int i = 0; i < samples.length; i++) {
                        samples[i] = trace[i];
                    }
                    return samples;
                }));
    }

    /** Puts columns at rising positions on an even grid, with gaps left blank. Asks only for the columns it shows. */
    public static Grid columns(double[] positions, Axis down, IntFunction<double[]> column) {
        return Columns.across(positions, MOST_COLUMNS).grid(down, column);
    }

    public Raster between(double otherLow, double otherHigh) {
        return new Raster(grid, palette, label, otherLow, otherHigh, coverage);
    }

    /** Another grid in the same colours, for comparison. */
    public Raster showing(Grid other) {
        return new Raster(other, palette, label, low, high, null);
    }

    /** Fades the cells whose coverage, from 0 to 1 on any grid, is low. */
    public Raster fadedBy(Grid other) {
        boolean fits = other.along().equals(grid.along()) && other.down().equals(grid.down());
        return new Raster(
                grid, palette, label, low, high, fits ? other : Grid.of(grid.along(), grid.down(), other::sample));
    }

    /** The opacity of a cell with the given coverage, from 0 to 255. */
    static int opacity(double coverage) {
        return 60 + (int) (195 * Numbers.ramp(coverage, 0, WELL_COVERED));
    }

    private static Grid thinned(Grid grid) {
        int rowStride = 1 + (grid.down().count() - 1) / MOST_ROWS;
        Axis down = thinned(grid.down(), rowStride);
        int columnStride = 1 + (grid.along().count() - 1) / Math.min(MOST_COLUMNS, MOST_CELLS / down.count());
        if (rowStride == 1 && columnStride == 1) {
            return grid;
        }
        Grid thin = Grid.zeros(thinned(grid.along(), columnStride), down);
        for (int i = 0; i < thin.values().length; i++) {
            thin.values()[i] = grid.get(i / down.count() * columnStride, i % down.count() * rowStride);
        }
        return thin;
    }

    private static Axis thinned(Axis axis, int stride) {
        return new Axis(1 + (axis.count() - 1) / stride, axis.origin(), axis.step() * stride);
    }
}
