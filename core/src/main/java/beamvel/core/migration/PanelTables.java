package beamvel.core.migration;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.work.Team;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The time tables of one panel: those of all table stations that its traces lie between. */
final class PanelTables {
    /** A station between the tables on either side. */
    record Placed(TimeTable before, TimeTable after, KirchhoffKernel.Between place) {
        int firstRow(int tile) {
            return Math.max(before.firstRows[tile], after.firstRows[tile]);
        }

        int lastRow(int tile) {
            return Math.min(before.lastRows[tile], after.lastRows[tile]);
        }

        void interpolate(KirchhoffKernel kernel, int tile, int first, int last, float[] table) {
            kernel.interpolate(before.tiles[tile], after.tiles[tile], place, first, last, table);
        }
    }

    private final Migration migration;
    private final Map<Integer, TimeTable> tables = new HashMap<>();

    PanelTables(Migration migration, Axis columns, List<FilteredGather> gathers) {
        this.migration = migration;
        Map<Integer, StationRays> byNumber = new TreeMap<>();
        gathers.forEach(gather -> gather.rays().forEach(station -> byNumber.put(station.number, station)));
        List<StationRays> stations = List.copyOf(byNumber.values());
        int rows = migration.design().rows().count();
        Team.each(stations.size(), i -> new TimeTable(stations.get(i), columns, rows))
                .forEach(table -> tables.put(table.station.number, table));
    }

    /** The largest slowness at any station. */
    double slowest() {
        return tables.values().stream()
                .mapToDouble(table -> table.station.slowness)
                .max()
                .orElse(0);
    }

    Placed place(Station station, boolean isSource) {
        MigrationDesign design = migration.design();
        int number = StationRays.before(station.position(), design);
        TimeTable before = Objects.requireNonNull(tables.get(number));
        TimeTable after = Objects.requireNonNull(tables.get(number + 1));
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
}
