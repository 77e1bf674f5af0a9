package beamvel.app.job;

import beamvel.config.InputKeys;
import beamvel.config.Key;
import beamvel.config.Settings;
import beamvel.config.TextFile;
import beamvel.config.TextTable;
import beamvel.core.BadInputException;
import beamvel.seismic.ExternalGeometry;
import beamvel.seismic.GeometryTable;
import beamvel.seismic.NominalGeometry;
import beamvel.seismic.SpsFile;
import beamvel.seismic.SpsGeometry;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the geometry that the settings give from outside the trace headers. */
final class GeometryInputs {
    /** A row for each trace: 20 million of them. */
    private static final int TABLE_MEGABYTES = 1500;

    private static final int SPS_MEGABYTES = 200;
    private static final List<Key<Path>> SPS =
            List.of(InputKeys.SPS_SOURCES, InputKeys.SPS_RECEIVERS, InputKeys.SPS_RELATIONS);
    private static final List<Key<Double>> NOMINAL =
            List.of(InputKeys.SHOT_SPACING, InputKeys.GROUP_SPACING, InputKeys.NEAR_OFFSET);

    static final List<Key<Path>> FILES =
            Stream.concat(SPS.stream(), Stream.of(InputKeys.GEOMETRY_TABLE)).toList();

    /** What crews and Seismic Unix call the columns, without punctuation. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("record", "ffid|fldr|fieldrecord|recordnumber"),
            Map.entry("channel", "chan|tracf|channelnumber"),
            Map.entry("source_x", "sx|(source|shot|src|sou)(x|easting)"),
            Map.entry("source_y", "sy|(source|shot|src|sou)(y|northing)"),
            Map.entry("receiver_x", "gx|rx|(receiver|group|rec|rcv)(x|easting)"),
            Map.entry("receiver_y", "gy|ry|(receiver|group|rec|rcv)(y|northing)"),
            Map.entry("source_elevation", "selev|(source|shot|src|sou)(z|elev|elevation)"),
            Map.entry("receiver_elevation", "gelev|(receiver|group|rec|rcv)(z|elev|elevation)"),
            Map.entry("source_depth", "sdepth|(source|shot|src|sou)depth"),
            Map.entry("receiver_depth", "(receiver|group|rec|rcv)depth"),
            Map.entry("source_water_depth", "swdep|sourcewaterdepth"),
            Map.entry("receiver_water_depth", "gwdep|receiverwaterdepth"),
            Map.entry("water_depth", "waterdepth"),
            Map.entry("uphole_ms", "sut|(source)?uphole(time)?(ms)?"));

    private static final String METRES = "m|metres|meters";
    private static final String FEET = "ft|feet";

    private GeometryInputs() {}

    static Optional<ExternalGeometry> of(Settings settings) {
        boolean sps = allOrNone(settings, SPS);
        boolean nominal = allOrNone(settings, NOMINAL);
        Optional<Path> table = settings.find(InputKeys.GEOMETRY_TABLE);
        if (Stream.of(sps, nominal, table.isPresent()).filter(given -> given).count() > 1) {
            throw new BadInputException(
                    "the geometry is given in more than one way.",
                    "Keep the SPS files, or geometry.table, or the nominal spacings.");
        }
        if (sps) {
            List<SpsFile> files = SPS.stream()
                    .map(settings::get)
                    .map(file -> new SpsFile(file.toString(), TextFile.read(file, SPS_MEGABYTES)))
                    .toList();
            return Optional.of(new SpsGeometry(files.get(0), files.get(1), files.get(2)));
        }
        return nominal ? Optional.of(nominal(settings)) : table.map(GeometryInputs::table);
    }

    private static boolean allOrNone(Settings settings, List<? extends Key<?>> keys) {
        List<String> missing = keys.stream()
                .filter(key -> settings.find(key).isEmpty())
                .map(Key::name)
                .toList();
        if (!missing.isEmpty() && missing.size() < keys.size()) {
            throw new BadInputException(
                    "the geometry lacks " + String.join(" and ", missing) + ".",
                    "Give all of " + keys.stream().map(Key::name).collect(Collectors.joining(", ")) + ".");
        }
        return missing.isEmpty();
    }

    private static NominalGeometry nominal(Settings settings) {
        double near = settings.get(InputKeys.NEAR_OFFSET);
        if (near < 0 && !settings.get(InputKeys.SPREAD).equals("fixed")) {
            throw new BadInputException(
                    "geometry.near-offset is negative, which only a fixed spread may have.",
                    "Give the distance, and for a streamer geometry.spread=behind; or set geometry.spread=fixed.");
        }
        return new NominalGeometry(
                settings.get(InputKeys.SHOT_SPACING),
                settings.get(InputKeys.GROUP_SPACING),
                near,
                settings.get(InputKeys.FIRST_SHOT),
                settings.find(InputKeys.FIRST_CHANNEL)
                        .filter(end -> !end.equals("auto"))
                        .map("near"::equals));
    }

    private static GeometryTable table(Path file) {
        TextTable table = TextTable.find(
                        file,
                        TABLE_MEGABYTES,
                        name -> columnOf(name, METRES + "|" + FEET + "|").orElse(name),
                        GeometryTable.REQUIRED)
                .orElseThrow(() -> new BadInputException(
                        file + ": no line names the columns " + String.join(", ", GeometryTable.REQUIRED) + ".",
                        "Start the table with the line " + String.join(",", GeometryTable.REQUIRED)));
        List<String> names = Stream.concat(
                        GeometryTable.REQUIRED.stream(),
                        GeometryTable.OPTIONAL.stream().filter(table::has))
                .toList();
        List<double[]> values = table.columns(names);
        Map<String, double[]> columns = new HashMap<>();
        IntStream.range(0, names.size()).forEach(k -> columns.put(names.get(k), values.get(k)));
        boolean metres = table.writtenNames().stream()
                .anyMatch(name -> columnOf(name, METRES).isPresent());
        boolean feet = table.writtenNames().stream()
                .anyMatch(name -> columnOf(name, FEET).isPresent());
        if (metres && feet) {
            throw new BadInputException(
                    file + ": some columns are in metres and others in feet.", "Give all in one unit.");
        }
        int[] lines = IntStream.range(0, table.rows()).map(table::lineOf).toArray();
        return new GeometryTable(
                file.toString(), columns, row -> lines[row], metres || feet ? Optional.of(feet) : Optional.empty());
    }

    /** The column that a name stands for, if it ends with one of the units. */
    private static Optional<String> columnOf(String name, String units) {
        return name.isEmpty() || !Character.isLetter(name.charAt(0))
                ? Optional.empty()
                : SYNONYMS.entrySet().stream()
                        .filter(entry -> name.matches("(" + entry.getValue() + ")(" + units + ")"))
                        .map(Map.Entry::getKey)
                        .findFirst();
    }
}
