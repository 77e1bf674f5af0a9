package beamvel.core.migration;

import static beamvel.core.migration.KirchhoffKernel.LANES;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Kernels;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.tuning.ImageTuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Sums the traces within the aperture into one panel. It takes them shot by shot, so that few tables are in use. */
final class PanelSum {
    private static final KirchhoffKernel KERNEL = Kernels.choose(KirchhoffKernel.class, new ScalarKirchhoffKernel());

    private record Trace(Station source, Station receiver, double midpoint, double halfOffset, float[] samples)
            implements Comparable<Trace> {
        @Override
        public int compareTo(Trace other) {
            int bySource = Double.compare(source.position(), other.source.position());
            return bySource != 0 ? bySource : Double.compare(receiver.position(), other.receiver.position());
        }
    }

    /** A station between the tables on either side. */
    private record Placed(TimeTable before, TimeTable after, KirchhoffKernel.Between place) {
        int firstRow(int tile) {
            return Math.max(before.firstRows[tile], after.firstRows[tile]);
        }

        int lastRow(int tile) {
            return Math.min(before.lastRows[tile], after.lastRows[tile]);
        }

        void interpolate(int tile, int first, int last, float[] table) {
            KERNEL.interpolate(before.tiles[tile], after.tiles[tile], place, first, last, table);
        }
    }

    private final Migration migration;
    private final MigrationDesign design;
    private final Axis columns;
    private final int rows;

    private final List<Trace> traces = new ArrayList<>();
    private final Map<Integer, StationRays> rays = new HashMap<>();
    private final NavigableMap<Integer, TimeTable> tables = new TreeMap<>();
    private final TriangleBank bank;
    private final KirchhoffKernel.Limits limits;

    /** By offset class and tile. */
    private final float[][][] sums;

    private final float[][] sourceTables;
    private final float[] receiverTable;
    private final float[] operator;
    private final float[] taper = new float[LANES];
    private final int[] scratch = new int[LANES];

    PanelSum(Migration migration, Axis columns, List<FilteredGather> gathers) {
        this.migration = migration;
        this.columns = columns;
        design = migration.design();
        rows = design.rows().count();

        gathers.forEach(this::list);
        Collections.sort(traces);
        double frequency = migration.conditioning().frequency();
        Axis time = TraceFilter.samplingOf(migration.line().time(), frequency);
        double aliasing = design.vertical() ? 0 : migration.line().spacing() / time.step();
        double slowest =
                rays.values().stream().mapToDouble(each -> each.slowness).max().orElse(0);
        // A triangle of 0.7 periods leaves next to nothing of a trace.
        bank = new TriangleBank(
                KERNEL, time.count(), Math.min(1.8 * slowest * aliasing, 0.7 / (frequency * time.step())));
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
        int tiles = 1 + (columns.count() - 1) / LANES;
        sums = new float[design.offsets().count()][tiles][(rows - 1) * SummedRows.PER_CELL * LANES];
        sourceTables = new float[tiles][rows * KirchhoffKernel.STATION_FIELDS * LANES];
        receiverTable = new float[rows * KirchhoffKernel.STATION_FIELDS * LANES];
        operator = new float[rows * KirchhoffKernel.OPERATOR_FIELDS * LANES];
    }

    private void list(FilteredGather filtered) {
        Gather gather = filtered.gather();
        for (int j = 0; j < gather.fold(); j++) {
            traces.add(new Trace(
                    gather.sources()[j],
                    gather.receivers()[j],
                    gather.midpoints()[j],
                    gather.halfOffsets()[j],
                    gather.traces()[j]));
        }
        for (StationRays station : filtered.rays()) {
            rays.put(station.number, station);
        }
    }

    ImagePanel image() {
        double longest = 2 * Numbers.maxAbs(migration.line().farthest());
        for (int first = 0, end = 0; first < traces.size(); first = end) {
            Station station = traces.get(first).source();
            tables.headMap(StationRays.before(station.position() - longest, design))
                    .clear();
            Placed source = place(station, true);
            for (int tile = 0; tile < sourceTables.length; tile++) {
                source.interpolate(tile, source.firstRow(tile), source.lastRow(tile), sourceTables[tile]);
            }
            while (end < traces.size() && traces.get(end).source().equals(station)) {
                add(traces.get(end++), source);
            }
        }
        return onImageDepths();
    }

    private void add(Trace trace, Placed source) {
        Placed receiver = place(trace.receiver(), false);
        float[][] image = sums[design.offsets().nearest(2 * trace.halfOffset())];
        boolean loaded = false;
        for (int tile = 0; tile < image.length; tile++) {
            int first = Math.max(source.firstRow(tile), receiver.firstRow(tile));
            int last = Math.min(source.lastRow(tile), receiver.lastRow(tile));
            if (first < last && taperAbout(trace.midpoint(), tile)) {
                if (!loaded) {
                    bank.load(trace.samples());
                    loaded = true;
                }
                receiver.interpolate(tile, first, last, receiverTable);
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

    private Placed place(Station station, boolean isSource) {
        int number = StationRays.before(station.position(), design);
        TimeTable before = table(number);
        TimeTable after = table(number + 1);
        double share = (station.position() - before.station.position) / design.tableSpacing();
        double down = after.station.depth - before.station.depth;
        return new Placed(
                before,
                after,
                new KirchhoffKernel.Between(
                        (float) share,
                        (float) design.tableSpacing(),
                        (float) down,
                        (float) (migration.depthOf(station, isSource) - before.station.depth - share * down),
                        (float) Numbers.square(before.station.slowness),
                        (float) Numbers.square(after.station.slowness)));
    }

    private TimeTable table(int number) {
        TimeTable table = tables.get(number);
        if (table == null) {
            table = new TimeTable(Objects.requireNonNull(rays.get(number)), columns, rows);
            tables.put(number, table);
        }
        return table;
    }

    private ImagePanel onImageDepths() {
        int depths = design.depth().count();
        float[][] weights = new float[depths][SummedRows.TAPS];
        int[] firsts = new int[depths];
        Arrays.setAll(firsts, k -> design.rows().weigh(design.depth().at(k), weights[k]));
        float[] samples = new float[columns.count() * sums.length * depths];
        for (int trace = 0; trace < columns.count() * sums.length; trace++) {
            int column = trace / sums.length;
            interpolate(
                    sums[trace % sums.length][column / LANES],
                    column % LANES,
                    firsts,
                    weights,
                    samples,
                    trace * depths);
        }
        return new ImagePanel(sums.length, depths, samples);
    }

    private static void interpolate(
            float[] tile, int lane, int[] firsts, float[][] weights, float[] samples, int start) {
        for (int k = 0; k < firsts.length; k++) {
            float sum = 0;
            for (int tap = 0; tap < SummedRows.TAPS; tap++) {
                sum += weights[k][tap] * tile[(firsts[k] + tap) * LANES + lane];
            }
            samples[start + k] = sum;
        }
    }
}
