package beamvel.app.crs;

import beamvel.config.CrsKeys;
import beamvel.config.Settings;
import beamvel.config.TextTable;
import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import java.nio.file.Path;
import java.util.Optional;
import java.util.TreeMap;

/** The near-surface velocity that the user gave, under each midpoint. */
final class SurfaceVelocities {
    private static final String VELOCITY = "v0_m_s";
    private static final String CDP = "cdp";
    private static final String POSITION = "x_m";
    private static final String GIVE_HEADER = "Start it with the line cdp,v0_m_s or x_m,v0_m_s.";

    private SurfaceVelocities() {}

    static Optional<double[]> given(Line line, Settings settings) {
        Optional<Double> number = settings.find(CrsKeys.V0);
        Optional<Path> file = settings.find(CrsKeys.V0_FILE);
        if (number.isPresent() && file.isPresent()) {
            throw new BadInputException("v0 is given both as a number and in crs.v0-file.", "Give only one of them.");
        }
        return file.map(path -> read(path, line)).or(() -> number.map(v0 -> Numbers.tabulate(line.count(), i -> v0)));
    }

    /** Linear between the rows, and constant beyond them. */
    private static double[] read(Path file, Line line) {
        TextTable table = TextTable.find(file, VELOCITY)
                .orElseThrow(() ->
                        new BadInputException(file + ": no line names the column " + VELOCITY + ".", GIVE_HEADER));
        if (!table.has(CDP) && !table.has(POSITION)) {
            throw new BadInputException(file + ": the table does not say where its velocities are.", GIVE_HEADER);
        }
        String column = table.has(CDP) ? CDP : POSITION;
        double[] places = table.column(column);
        double[] velocities = table.column(VELOCITY);
        TreeMap<Double, Double> profile = new TreeMap<>();
        for (int row = 0; row < table.rows(); row++) {
            if (velocities[row] < CrsKeys.SLOWEST_V0 || velocities[row] > CrsKeys.FASTEST_V0) {
                throw table.error(
                        row,
                        "v0 cannot be " + Text.number(velocities[row]) + ".",
                        "It must be " + CrsKeys.V0.expects() + ".");
            }
            Double earlier = profile.put(places[row], velocities[row]);
            if (earlier != null && earlier != velocities[row]) {
                throw table.error(
                        row, column + " " + Text.number(places[row]) + " already has another v0.", "Keep one.");
            }
        }
        double[] wanted = table.has(CDP) ? Numbers.tabulate(line.count(), i -> line.cdps()[i]) : line.positions();
        double last = wanted[wanted.length - 1];
        if (profile.size() > 1 && (profile.lastKey() < wanted[0] || profile.firstKey() > last)) {
            throw new BadInputException(
                    Text.format(
                            "%s: no row lies on the line, whose %s runs from %s to %s.",
                            file, column, Text.number(wanted[0]), Text.number(last)),
                    "Check that the table is for this line.");
        }
        double[] sorted =
                profile.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] values =
                profile.values().stream().mapToDouble(Double::doubleValue).toArray();
        return Numbers.tabulate(wanted.length, i -> Numbers.interpolate(sorted, values, wanted[i]));
    }
}
