package beamvel.core.migration;

import static beamvel.core.migration.KirchhoffKernel.LANES;

import beamvel.core.Axis;
import beamvel.core.Kernels;
import beamvel.core.Station;
import beamvel.core.tuning.ImageTuning;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Sums one offset class of a panel. It takes the traces shot by shot, so that the few tables in use stay in the cache. */
final class ClassSum {
    private static final KirchhoffKernel KERNEL = Kernels.choose(KirchhoffKernel.class, new ScalarKirchhoffKernel());

    record Trace(Station source, Station receiver, double midpoint, float[] samples) implements Comparable<Trace> {
        @Override
        public int compareTo(Trace other) {
            int bySource = Double.compare(source.position(), other.source.position());
            return bySource != 0 ? bySource : Double.compare(receiver.position(), other.receiver.position());
        }
    }

    private final MigrationDesign design;
    private final Axis columns;
    private final PanelTables tables;
    private final TriangleBank bank;
    private final KirchhoffKernel.Limits limits;

    /** By tile. */
    private final float[][] image;

    private final float[][] sourceTables;
    private final boolean[] sourceIsReady;
    private final float[] receiverTable;
    private final float[] operator;
    private final float[] taper = new float[LANES];
    private final int[] scratch = new int[LANES];

    ClassSum(Migration migration, Axis columns, PanelTables tables) {
        this.columns = columns;
        this.tables = tables;
        design = migration.design();
        double frequency = migration.conditioning().frequency();
        Axis time = TraceFilter.samplingOf(migration.line().time(), frequency);
        double aliasing = design.vertical() ? 0 : migration.line().spacing() / time.step();
        // A triangle of 0.7 periods leaves next to nothing of a trace.
        bank = new TriangleBank(
                KERNEL, time.count(), Math.min(1.8 * tables.slowest() * aliasing, 0.7 / (frequency * time.step())));
        double closed = StrictMath.cos(Math.toRadians(2 * design.widestAngle()));
        double open = StrictMath.cos(Math.toRadians(2 * ImageTuning.ANGLE_TAPER * design.widestAngle()));
        limits = new KirchhoffKernel.Limits(
                (float) (1 / time.step()),
                (float) (time.origin() / time.step()),
                time.count() - 1,
                (float) (frequency * time.step() / 2),
                (float) closed,
                (float) (1 / (open - closed)),
                (float) aliasing,
                bank.filters,
                bank.stride);

        int rows = design.rows().count();
        int tiles = 1 + (columns.count() - 1) / LANES;
        image = new float[tiles][(rows - 1) * SummedRows.PER_CELL * LANES];
        sourceTables = new float[tiles][rows * KirchhoffKernel.STATION_FIELDS * LANES];
        sourceIsReady = new boolean[tiles];
        receiverTable = new float[rows * KirchhoffKernel.STATION_FIELDS * LANES];
        operator = new float[rows * KirchhoffKernel.OPERATOR_FIELDS * LANES];
    }

    /** The tiles of the image, on the summed rows. It sorts the traces. */
    float[][] of(List<Trace> traces) {
        Collections.sort(traces);
        for (int next = 0; next < traces.size(); ) {
            Station station = traces.get(next).source();
            PanelTables.Placed source = tables.place(station, true);
            Arrays.fill(sourceIsReady, false);
            while (next < traces.size() && traces.get(next).source().equals(station)) {
                add(traces.get(next++), source);
            }
        }
        return image;
    }

    private void add(Trace trace, PanelTables.Placed source) {
        PanelTables.Placed receiver = tables.place(trace.receiver(), false);
        boolean loaded = false;
        for (int tile = 0; tile < image.length; tile++) {
            int first = Math.max(source.firstRow(tile), receiver.firstRow(tile));
            int last = Math.min(source.lastRow(tile), receiver.lastRow(tile));
            if (first < last && taperAbout(trace.midpoint(), tile)) {
                if (!loaded) {
                    bank.load(trace.samples());
                    loaded = true;
                }
                if (!sourceIsReady[tile]) {
                    source.interpolate(KERNEL, tile, source.firstRow(tile), source.lastRow(tile), sourceTables[tile]);
                    sourceIsReady[tile] = true;
                }
                receiver.interpolate(KERNEL, tile, first, last, receiverTable);
                KERNEL.combine(sourceTables[tile], receiverTable, taper, limits, first, last, operator);
                KERNEL.sum(bank.packed, operator, first, last, SummedRows.PER_CELL, image[tile], scratch);
            }
        }
    }

    /** Sets the taper, and tells whether any of the tile is within the aperture. */
    private boolean taperAbout(double midpoint, int tile) {
        float sum = 0;
        double distance = Math.abs(columns.at(tile * LANES + (LANES - 1) / 2.0) - midpoint);
        double half = LANES / 2.0 * columns.step();
        if (distance - half > design.aperture() || design.taper(distance + half) == 1) {
            Arrays.fill(taper, 1);
            return distance - half <= design.aperture();
        }
        for (int lane = 0; lane < LANES; lane++) {
            taper[lane] = (float) design.taper(columns.at(tile * LANES + lane) - midpoint);
            sum += taper[lane];
        }
        return sum > 0;
    }
}
