package beamvel.config;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** How the seismic files are read, and which part of them. */
public final class InputKeys {
    private static final String AS_STATED = " Unset: as the file says.";

    public static final Key<String> BYTE_ORDER =
            Key.choice("input.byte-order", List.of("big", "little"), "The byte order. Unset: found from the content.");
    public static final Key<String> FORMAT = Key.choice(
            "input.format",
            List.of("1", "2", "3", "5", "6", "7", "8", "9", "10", "11", "12", "15", "16"),
            "The SEG-Y sample format code, such as 1 for IBM or 5 for IEEE floats." + AS_STATED);
    public static final Key<Integer> SAMPLES =
            Key.whole("input.samples", 1, 1_000_000, "", "Samples in each trace." + AS_STATED);
    public static final Key<Double> INTERVAL =
            Key.number("input.interval", 1e-6, 0.5, "s", "The sample interval." + AS_STATED);
    public static final Key<Double> DELAY =
            Key.number("input.delay", -100, 100, "s", "The time of each trace's first sample." + AS_STATED);
    public static final Key<String> UNITS = Key.choice(
            "input.units",
            List.of("m", "ft"),
            "The unit of offsets, coordinates and elevations in the headers. Unset: as the file says, or else m.");
    public static final Key<Boolean> ALLOW_TRUNCATED =
            Key.flag("input.allow-truncated", false, "Use the whole traces of a file that is cut short.");

    public static final Key<String> COORDINATE_FORMAT = Key.choice(
            "input.coordinate-format",
            List.of("integer", "ieee", "ibm"),
            "How the coordinate fields hold their numbers. Unset: integer, unless only floats give possible offsets.");
    public static final Key<String> ELEVATIONS = Key.choice(
                    "input.elevations", List.of("up", "down"), "The direction in which elevations are positive.")
            .orElse("up");
    public static final Key<Double> REDUCTION_VELOCITY = Key.number(
            "input.reduction-velocity",
            0,
            20_000,
            "m/s",
            "Undo a reduction of the times by offset over this velocity; 0 for none. Unset: as the text header says.");
    public static final Key<String> CORRELATE = Key.choice(
                    "input.correlate",
                    List.of("auto", "on", "off"),
                    "Correlate with the Vibroseis sweep; auto does where the headers call the records uncorrelated.")
            .orElse("auto");
    public static final Key<Integer> COMPONENT = Key.whole(
            "input.component",
            1,
            9,
            "",
            "Which of a station's traces in a record to use, in the order of the files. Unset: the first, with a warning.");
    public static final Key<String> BLOWS = Key.choice(
                    "input.blows",
                    List.of("auto", "stack", "subtract", "keep"),
                    "What to do with records that repeat a source point; auto subtracts opposite ones and stacks SEG-2.")
            .orElse("auto");

    public static final Key<Path> SPS_SOURCES =
            Key.file("geometry.sps-sources", "The SEG SPS file of source points (S records).");
    public static final Key<Path> SPS_RECEIVERS =
            Key.file("geometry.sps-receivers", "The SEG SPS file of receiver points (R records).");
    public static final Key<Path> SPS_RELATIONS =
            Key.file("geometry.sps-relations", "The SEG SPS file of relations (X records).");
    public static final Key<Path> GEOMETRY_TABLE = Key.file(
            "geometry.table",
            "A table of record,channel,source_x,source_y,receiver_x,receiver_y, with optional elevations and depths.");
    public static final Key<Double> SHOT_SPACING =
            Key.number("geometry.shot-spacing", 0.01, 10_000, "m", "Nominal geometry: the distance between shots.");
    public static final Key<Double> GROUP_SPACING =
            Key.number("geometry.group-spacing", 0.01, 10_000, "m", "Nominal geometry: the distance between channels.");
    public static final Key<Double> NEAR_OFFSET = Key.number(
            "geometry.near-offset",
            -100_000,
            100_000,
            "m",
            "Nominal geometry: from the shot to the nearest channel; for a fixed spread, from the first shot to its rear end.");
    public static final Key<String> SPREAD = Key.choice(
                    "geometry.spread",
                    List.of("auto", "ahead", "behind", "split", "fixed"),
                    "Where the receivers lie as the shots advance; auto tries all but fixed. A streamer is behind.")
            .orElse("auto");
    public static final Key<String> FIRST_CHANNEL = Key.choice(
                    "geometry.first-channel",
                    List.of("auto", "near", "far"),
                    "Nominal geometry: the end that has the lowest channel. Of a split or fixed spread, near is the rear.")
            .orElse("auto");
    public static final Key<Double> FIRST_SHOT = Key.number(
                    "geometry.first-shot-x", -1e7, 1e7, "m", "Nominal geometry: the x of the first shot.")
            .orElse(0.0);

    public static final Key<Double> CMP_SPACING = Key.number(
            "geometry.cmp-spacing",
            0.01,
            2000,
            "m",
            "Distance between CDP numbers, for files without coordinates; the bin size for files without CDP numbers.");
    public static final Key<String> OFFSETS = Key.choice(
                    "geometry.offsets",
                    List.of("auto", "header", "coordinates"),
                    "Which to believe where the offset field and the coordinates disagree.")
            .orElse("auto");
    public static final Key<Boolean> FORCE_2D =
            Key.flag("geometry.force-2d", false, "Project the traces on one line even if they look like a 3-D survey.");

    public static final Key<String> HEADER_STATICS = Key.choice(
                    "statics.headers",
                    List.of("off", "add", "subtract"),
                    "Add the headers' source and receiver statics to the times of events, or subtract them as sustatic does.")
            .orElse("off");
    public static final Key<Double> DATUM = Key.number(
            "statics.datum", -12_000, 9000, "m", "Correct to a flat datum at this elevation, which becomes depth 0.");
    public static final Key<Double> DATUM_VELOCITY =
            Key.number("statics.velocity", 100, 9000, "m/s", "The velocity between the ground and the datum.");

    public static final Key<Integer> FIRST_CDP =
            Key.whole("select.first-cdp", Integer.MIN_VALUE, Integer.MAX_VALUE, "", "The lowest CDP number to use.");
    public static final Key<Integer> LAST_CDP =
            Key.whole("select.last-cdp", Integer.MIN_VALUE, Integer.MAX_VALUE, "", "The highest CDP number to use.");
    public static final Key<Double> MIN_OFFSET =
            Key.number("select.min-offset", 0, 100_000, "m", "The shortest offset to use, on either side.");
    public static final Key<Double> MAX_OFFSET =
            Key.number("select.max-offset", 0, 100_000, "m", "The longest offset to use, on either side.");
    public static final Key<Double> MIN_TIME =
            Key.number("select.min-time", 0, 1000, "s", "Mute the traces before this time.");
    public static final Key<Double> MAX_TIME =
            Key.number("select.max-time", 0, 1000, "s", "End the traces at this time.");

    /** The position of each trace header field, named {@code headers.FIELD}. */
    public static final List<Key<Integer>> HEADERS = List.of(
            header("record", 9, 4),
            header("channel", 13, 4),
            header("cdp", 21, 4),
            header("trace-code", 29, 2),
            header("offset", 37, 4),
            header("receiver-elevation", 41, 4),
            header("source-elevation", 45, 4),
            header("source-depth", 49, 4),
            header("source-water-depth", 61, 4),
            header("receiver-water-depth", 65, 4),
            header("elevation-scalar", 69, 2),
            header("coordinate-scalar", 71, 2),
            header("source-x", 73, 4),
            header("source-y", 77, 4),
            header("receiver-x", 81, 4),
            header("receiver-y", 85, 4),
            header("coordinate-units", 89, 2),
            header("uphole-time", 95, 2),
            header("source-static", 99, 2),
            header("receiver-static", 101, 2),
            header("total-static", 103, 2),
            header("lag-a", 105, 2),
            header("lag-b", 107, 2),
            header("delay", 109, 2),
            header("weighting", 169, 2),
            header("cdp-x", 181, 4),
            header("cdp-y", 185, 4),
            header("time-scalar", 215, 2),
            header("receiver-depth", 0, 4));

    static final List<Key<?>> ALL = Stream.<Key<?>>concat(
                    Stream.of(
                            BYTE_ORDER,
                            FORMAT,
                            SAMPLES,
                            INTERVAL,
                            DELAY,
                            UNITS,
                            ALLOW_TRUNCATED,
                            COORDINATE_FORMAT,
                            ELEVATIONS,
                            REDUCTION_VELOCITY,
                            CORRELATE,
                            COMPONENT,
                            BLOWS,
                            SPS_SOURCES,
                            SPS_RECEIVERS,
                            SPS_RELATIONS,
                            GEOMETRY_TABLE,
                            SHOT_SPACING,
                            GROUP_SPACING,
                            NEAR_OFFSET,
                            SPREAD,
                            FIRST_CHANNEL,
                            FIRST_SHOT,
                            CMP_SPACING,
                            OFFSETS,
                            FORCE_2D,
                            HEADER_STATICS,
                            DATUM,
                            DATUM_VELOCITY,
                            FIRST_CDP,
                            LAST_CDP,
                            MIN_OFFSET,
                            MAX_OFFSET,
                            MIN_TIME,
                            MAX_TIME),
                    HEADERS.stream())
            .toList();

    private InputKeys() {}

    private static Key<Integer> header(String field, int standard, int bytes) {
        return Key.whole(
                "headers." + field,
                0,
                241 - bytes,
                "",
                "First byte of this " + bytes + "-byte trace header field; 0 ignores it. Unset: " + standard + ".");
    }
}
