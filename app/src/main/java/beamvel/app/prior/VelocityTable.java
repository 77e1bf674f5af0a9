package beamvel.app.prior;

import beamvel.config.TextFile;
import beamvel.config.TextTable;
import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.model.VelocityModel;
import beamvel.seismic.PlacedModel;
import beamvel.seismic.StoredSorting;
import beamvel.seismic.Survey;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Velocity functions from a text file: a table in depth, a table of RMS velocity in time, or sunmo's parameters.
 *
 * @param model on the functions' own positions
 * @param end the depth below which the file says nothing; infinite if it has no end
 */
public record VelocityTable(VelocityModel model, double end) {
    private static final int DEPTHS = 600;
    private static final int EXAMINED_BYTES = 4096;
    /** Picks may run on past the record, as to a last knot at 10 s, but not so many times as far. */
    private static final double LONGEST_RECORDS = 30;
    /** The same in seconds, for short records. */
    private static final double LONGEST_TIME = 20;
    /** A table in depth reaches at least this share of the depth that the record sees. */
    private static final double LEAST_REACH = 0.02;

    private static final String FORMS =
            "Give SEG-Y or SU with a trace of velocity in depth for each position (suaddhead makes SU of raw"
                    + " floats), a table of depth_m,velocity_m_s or time_s,vrms_m_s, or sunmo's tnmo= and vnmo=.";

    /** Whether a file is text, and not SEG-Y or SU. Refuses one that is neither, but bare floats. */
    public static boolean isText(Path path) {
        byte[] head;
        try (InputStream in = Files.newInputStream(path)) {
            head = in.readNBytes(EXAMINED_BYTES);
        } catch (IOException e) {
            throw new BadInputException(path + ": the velocity file cannot be read (" + e + ").", "Check the path.");
        }
        String text = new String(head, StandardCharsets.ISO_8859_1);
        if (areBareVelocities(head)
                && text.chars().anyMatch(code -> code >= 0x7f || (code < ' ' && !Character.isWhitespace(code)))) {
            throw new BadInputException(
                    path + ": this is raw binary: floats with no header, so their grid is not known.", FORMS);
        }
        // Seismic headers are full of zero bytes in a row, which text has in no usual encoding.
        return !text.contains("\0\0\0\0\0\0\0\0") && !text.startsWith("\u001f\u008b");
    }

    /** In km/s, m/s or ft/s, of either width and byte order. A header would have its zeros among them. */
    private static boolean areBareVelocities(byte[] head) {
        DoublePredicate velocity = value -> value >= 0.05 && value <= 40_000;
        return head.length >= 4 * Double.BYTES
                && Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                        .map(order -> ByteBuffer.wrap(head).order(order))
                        .anyMatch(bytes -> IntStream.range(0, head.length / Float.BYTES)
                                        .allMatch(i -> velocity.test(bytes.getFloat(i * Float.BYTES)))
                                || IntStream.range(0, head.length / Double.BYTES)
                                        .allMatch(i -> velocity.test(bytes.getDouble(i * Double.BYTES))));
    }

    public static VelocityTable read(Path path, Survey survey) {
        Line line = survey.line();
        String text = TextFile.read(path);
        if (NmoParameters.areIn(text)) {
            StoredSorting sorting = survey.storedSorting();
            NavigableMap<Double, Knots> functions = new TreeMap<>();
            new NmoParameters(path, text)
                    .functions(sorting.offsetUnit())
                    .forEach((cdp, knots) -> functions.put(cdp + sorting.cdpShift(), knots));
            return inTime(path, functions, true, line);
        }
        TextTable table = TextTable.find(path, "depth_m", "velocity_m_s")
                .or(() -> TextTable.find(path, "time_s", "vrms_m_s"))
                .orElseThrow(() -> new BadInputException(
                        path + ": no line names the columns depth_m, velocity_m_s.",
                        "Start the table with the line depth_m,velocity_m_s or, for RMS velocity, time_s,vrms_m_s."));
        return table.has("vrms_m_s")
                ? inTime(path, functions(table, "time_s", "vrms_m_s"), table.has("cdp"), line)
                : inDepth(path, functions(table, "depth_m", "velocity_m_s"), table.has("cdp"), line);
    }

    private static VelocityTable inTime(Path path, NavigableMap<Double, Knots> picks, boolean byCdp, Line line) {
        double duration = line.time().last();
        double last = picks.values().stream().mapToDouble(Knots::last).max().orElseThrow();
        if (last > Math.max(LONGEST_TIME, LONGEST_RECORDS * duration)) {
            throw new BadInputException(
                    Text.format(
                            "%s: its times run to %s s, but the record ends at %s s, so they seem to be milliseconds.",
                            path, Text.number(last), Text.number(duration)),
                    "Give two-way time in seconds.");
        }
        NavigableMap<Double, Knots> curves = new TreeMap<>();
        picks.forEach((place, knots) -> curves.put(place, Dix.inDepth(knots, duration)));
        double end = picks.values().stream()
                .mapToDouble(knots -> Dix.end(knots, duration))
                .max()
                .orElseThrow();
        return new VelocityTable(assemble(path, curves, byCdp, line), end);
    }

    private static VelocityTable inDepth(Path path, NavigableMap<Double, Knots> curves, boolean byCdp, Line line) {
        Knots deepest = Collections.max(curves.values(), Comparator.comparingDouble(Knots::last));
        double[] velocities = deepest.velocities();
        double seen = velocities[0] * line.time().last() / 2;
        boolean constant = Arrays.stream(velocities).distinct().count() == 1;
        if (!constant && deepest.last() < LEAST_REACH * seen && deepest.last() <= LONGEST_TIME) {
            throw new BadInputException(
                    Text.format(
                            "%s: its depths end at %s m, but the record reaches about %.0f m, so they seem to be times or kilometres.",
                            path, Text.number(deepest.last()), seen),
                    "For RMS velocity against seconds, start the table with the line time_s,vrms_m_s. Give depths in metres.");
        }
        // A last row that is a step starts a half-space.
        int last = velocities.length - 1;
        boolean endless = last == 0 || Math.nextUp(deepest.places()[last - 1]) == deepest.last();
        return new VelocityTable(
                assemble(path, curves, byCdp, line), endless ? Double.POSITIVE_INFINITY : deepest.last());
    }

    /** The table's functions by their place on the line: its cdp, else its x_m, else one for the whole line. */
    private static NavigableMap<Double, Knots> functions(TextTable table, String placeName, String velocityName) {
        double[] places = table.column(placeName);
        double[] velocities = table.column(velocityName);
        double[] positions = table.optionalColumn("cdp")
                .or(() -> table.optionalColumn("x_m"))
                .orElseGet(() -> new double[places.length]);
        Map<Double, NavigableMap<Double, Double>> rows = new HashMap<>();
        for (int row = 0; row < places.length; row++) {
            if (!(velocities[row] >= Knots.SLOWEST && velocities[row] <= Knots.FASTEST && places[row] >= 0)) {
                throw table.error(
                        row,
                        "this is no velocity at a depth or time.",
                        "Give m/s from 100 to 12000, at metres or seconds from 0.");
            }
            Knots.put(rows.computeIfAbsent(positions[row], x -> new TreeMap<>()), places[row], velocities[row]);
        }
        NavigableMap<Double, Knots> functions = new TreeMap<>();
        rows.forEach((x, function) -> functions.put(x, Knots.of(function)));
        return functions;
    }

    private static VelocityModel assemble(Path path, NavigableMap<Double, Knots> curves, boolean byCdp, Line line) {
        double first = byCdp ? line.cdps()[0] : line.positions()[0];
        double last = byCdp ? line.cdps()[line.count() - 1] : line.positions()[line.count() - 1];
        if (curves.size() > 1 && (curves.lastKey() < first || curves.firstKey() > last)) {
            throw new BadInputException(
                    Text.format(
                            "%s: no row lies on the line, which runs from %s to %s. The rows run from %s to %s.",
                            path,
                            Text.number(first),
                            Text.number(last),
                            Text.number(curves.firstKey()),
                            Text.number(curves.lastKey())),
                    "Check that the table is for this line.");
        }
        DoubleUnaryOperator position = byCdp ? PlacedModel.positionOfCdp(line) : x -> x;
        double bottom =
                1.01 * curves.values().stream().mapToDouble(Knots::last).max().orElseThrow() + 1;
        Axis depth = Axis.covering(0, bottom, bottom / DEPTHS);
        List<Knots> list = List.copyOf(curves.values());
        return new VelocityModel(
                curves.keySet().stream().mapToDouble(position::applyAsDouble).toArray(),
                depth,
                i -> Numbers.tabulate(depth.count(), k -> list.get(i).at(depth.at(k))));
    }
}
