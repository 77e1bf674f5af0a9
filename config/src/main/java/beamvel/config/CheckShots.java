package beamvel.config;

import beamvel.config.CheckShotHeader.Column;
import beamvel.core.BadInputException;
import beamvel.core.Numbers;
import beamvel.core.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table of check shots, of one well or of several. */
final class CheckShots {
    private static final Pattern NULL = Pattern.compile("(?i)|-|--|nan|null|none|#?n/?a|-9{3,5}([.,](0*|250*|9+))?");

    /** A time may fall by so many seconds from one level to the next, as the picks of a dense survey do. */
    private static final double PICK_NOISE = 0.002;

    /** A deviated well moves at most so far along the map for each metre of depth. */
    private static final double MOST_DRIFT = 3;

    private record Row(int line, String well, WellData.Sample sample) {}

    private final Path file;
    private final List<String> lines;
    private final CheckShotHeader header;
    private final int[] rowLines;
    private final Column depth;
    private final Column time;
    private final boolean twoWay;
    private final Optional<Column> east;
    private final Optional<Column> north;
    private final Optional<Column> name;
    private @Nullable Boolean decimalCommas;

    private CheckShots(Path file, List<String> lines) {
        this.file = file;
        this.lines = lines;
        header = CheckShotHeader.find(file, lines);
        rowLines = IntStream.range(header.firstRow(), lines.size())
                .filter(this::isRow)
                .toArray();
        depth = header.column(file, CheckShotHeader.DEPTHS).orElseThrow();
        if (depth.unit().isEmpty()) {
            throw error(
                    header.line(),
                    "the column " + depth.name() + " may be in metres or in feet.",
                    "Name it depth_m or depth_ft.");
        }
        Optional<Column> oneWay = header.column(file, CheckShotHeader.ONE_WAY);
        twoWay = oneWay.isEmpty();
        time = oneWay.or(() -> header.column(file, CheckShotHeader.TWO_WAY))
                .orElseThrow(() -> error(
                        header.line(),
                        "the times may be one-way or two-way.",
                        "Name their column one_way_time_s or two_way_time_s, or end it in _ms."));
        east = header.column(file, CheckShotHeader.EAST);
        north = header.column(file, CheckShotHeader.NORTH);
        name = header.column(file, CheckShotHeader.NAME);
        if (east.isEmpty() && north.isPresent()) {
            throw error(header.line(), "there is a column y, but no column x.", "Give both.");
        }
    }

    static List<WellData> read(Path file, List<String> lines) {
        return new CheckShots(file, lines).wells();
    }

    /** Not if it is empty, or repeats the header as joined files do. */
    private boolean isRow(int line) {
        List<String> names = CheckShotHeader.namesIn(lines.get(line), header.separator());
        return !cells(line).isEmpty()
                && IntStream.range(Math.max(0, header.line()), header.firstRow())
                        .noneMatch(i -> names.equals(CheckShotHeader.namesIn(lines.get(i), header.separator())));
    }

    private List<String> cells(int line) {
        return Cells.of(lines.get(line), header.separator());
    }

    private List<WellData> wells() {
        List<Row> rows = new ArrayList<>();
        for (int line : rowLines) {
            row(line).ifPresent(rows::add);
        }
        rows.removeIf(row -> row.sample.depth() == 0 && row.sample.value() == 0);
        if (rows.isEmpty()) {
            throw new BadInputException(
                    file + ": the table has no row with both a depth and a time.", "Add the check shots.");
        }
        // Without a unit the times tell: seconds and milliseconds are further apart than any two rocks.
        boolean milliseconds = time.unit().isEmpty()
                ? Numbers.median(rows.stream()
                                .mapToDouble(row -> Math.abs(row.sample.depth() / row.sample.value()))
                                .toArray())
                        < WellData.SLOWEST / 10
                : time.unit().startsWith("m");
        double seconds = (milliseconds ? 1e-3 : 1) / (twoWay ? 2 : 1);
        // Depths below sea level are often written as elevations.
        double sign = rows.stream().allMatch(row -> row.sample.depth() < 0) ? -1 : 1;
        List<List<Row>> groups = byWell(rows);
        String stem = String.valueOf(file.getFileName());
        return IntStream.range(0, groups.size())
                .mapToObj(i -> new WellData(
                        file,
                        !groups.get(i).get(0).well.isEmpty()
                                ? groups.get(i).get(0).well
                                : groups.size() == 1 ? stem : stem + " no. " + (i + 1),
                        false,
                        checked(groups.get(i).stream()
                                .map(row -> new Row(
                                        row.line,
                                        row.well,
                                        new WellData.Sample(
                                                sign * row.sample.depth(),
                                                seconds * row.sample.value(),
                                                row.sample.place())))
                                .sorted(Comparator.comparingDouble(row -> row.sample.depth()))
                                .toList()),
                        List.of(),
                        depth.name().matches("tvd(ss|msl).*")
                                ? new WellData.Heights(OptionalDouble.of(0), OptionalDouble.empty())
                                : WellData.Heights.UNKNOWN))
                .toList();
    }

    /** Empty if its depth or its time is null. */
    private Optional<Row> row(int line) {
        List<String> cells = cells(line);
        if (cells.size() > header.names().size()
                || (header.separator() == ' ' && cells.size() < header.names().size())) {
            throw error(
                    line,
                    "there are " + cells.size() + " values for "
                            + header.names().size() + " columns.",
                    "Use the header's separator and no thousands separators, or put # before the line.");
        }
        if (cells.size() == 1 && !Decimal.isNumber(cells.get(0))) {
            throw error(
                    line,
                    WellData.quoted(cells.get(0)) + " is no check shot.",
                    "Use the header's separator, or put # before the line.");
        }
        double z = number(line, depth) * WellData.metresIn(depth.unit()).orElseThrow();
        double t = number(line, time);
        WellData.Place place = east.map(x -> new WellData.Place(
                        number(line, x),
                        north.map(y -> number(line, y)).orElse(0.0),
                        WellData.metresIn(x.unit()).orElse(0),
                        x.name().startsWith("lon")))
                .filter(given -> !Double.isNaN(given.x() + given.y()))
                .orElse(null);
        if (Double.isNaN(z + t)) {
            return Optional.empty();
        }
        if (east.isPresent() && place == null) {
            throw error(line, "the well's place is missing.", "Give x and y in every row.");
        }
        return Optional.of(
                new Row(line, name.map(column -> cell(line, column)).orElse(""), new WellData.Sample(z, t, place)));
    }

    private String cell(int line, Column column) {
        List<String> cells = cells(line);
        return column.index() < cells.size() ? cells.get(column.index()) : "";
    }

    /** NaN for a null. */
    private double number(int line, Column column) {
        String cell = cell(line, column);
        boolean coordinate = column.index() != depth.index() && column.index() != time.index();
        if (NULL.matcher(cell).matches() && !(coordinate && Decimal.isNumber(cell))) {
            return Double.NaN;
        }
        if (!Decimal.isNumber(cell) || !Double.isFinite(Decimal.parse(cell))) {
            throw error(
                    line,
                    column.name() + " is not a number: " + WellData.quoted(cell) + ".",
                    "Write a plain number with no unit or thousands separator, or put # before the line.");
        }
        if (Decimal.mayBeGrouped(cell) && !hasDecimalCommas()) {
            throw error(
                    line,
                    "the comma in " + cell + " may be a decimal mark or separate thousands.",
                    "Write decimal points throughout, and no thousands separators.");
        }
        return Decimal.parse(cell);
    }

    /** Whether the table has no decimal points, and some comma that cannot separate thousands. */
    private boolean hasDecimalCommas() {
        if (decimalCommas == null) {
            List<String> numbers = Arrays.stream(rowLines)
                    .mapToObj(this::cells)
                    .flatMap(List::stream)
                    .filter(Decimal::isNumber)
                    .toList();
            decimalCommas = numbers.stream().noneMatch(cell -> cell.contains("."))
                    && numbers.stream().anyMatch(cell -> cell.contains(",") && !Decimal.mayBeGrouped(cell));
        }
        return decimalCommas;
    }

    /** By name, or else by place. Rows that each have a place of their own, close to the last, are one deviated well. */
    private static List<List<Row>> byWell(List<Row> rows) {
        Function<Row, Object> key = row -> row.well.isEmpty() ? Optional.ofNullable(row.sample.place()) : row.well;
        List<List<Row>> wells = new ArrayList<>();
        Map<Object, List<Row>> byKey = new HashMap<>();
        Map<Object, Long> counts = rows.stream().collect(Collectors.groupingBy(key, Collectors.counting()));
        Predicate<Row> alone = row -> counts.getOrDefault(key.apply(row), 0L) == 1;
        Row last = null;
        for (Row row : rows) {
            List<Row> well = byKey.get(key.apply(row));
            if (well == null) {
                well = last != null && (alone.test(last) || alone.test(row)) && continues(last, row)
                        ? Objects.requireNonNull(byKey.get(key.apply(last)))
                        : new ArrayList<>();
                if (well.isEmpty()) {
                    wells.add(well);
                }
                byKey.put(key.apply(row), well);
            }
            well.add(row);
            last = row;
        }
        return wells;
    }

    private static boolean continues(Row last, Row row) {
        WellData.Place from = last.sample.place();
        WellData.Place to = row.sample.place();
        return row.well.isEmpty()
                && from != null
                && to != null
                && StrictMath.hypot(to.x() - from.x(), to.y() - from.y()) * (to.degrees() ? 1e5 : 1)
                        < MOST_DRIFT * (Math.abs(row.sample.depth()) - Math.abs(last.sample.depth()));
    }

    /** The samples of one well, with the times of a repeated level averaged. */
    private List<WellData.Sample> checked(List<Row> rows) {
        List<WellData.Sample> samples = new ArrayList<>();
        int repeats = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            WellData.Sample sample = row.sample;
            if (i > 0) {
                requireOrder(rows.get(i - 1), row);
            }
            repeats = i > 0 && rows.get(i - 1).sample.depth() == sample.depth() ? repeats + 1 : 0;
            if (repeats > 0) {
                double mean = samples.remove(samples.size() - 1).value();
                sample = new WellData.Sample(
                        sample.depth(), mean + (sample.value() - mean) / (repeats + 1), sample.place());
            }
            samples.add(sample);
        }
        // Depths that count from sea level may lie above it, so the mean velocity is judged at the deepest level.
        Row deepest = rows.get(rows.size() - 1);
        double velocity = deepest.sample.depth() / deepest.sample.value();
        if (!(velocity > WellData.SLOWEST
                && velocity < WellData.FASTEST
                && deepest.sample.depth() < WellData.DEEPEST)) {
            throw error(
                    deepest.line,
                    Text.format(
                            "%.0f m in a one-way time of %.4f s is no depth and velocity of rock.",
                            deepest.sample.depth(), deepest.sample.value()),
                    "Name the columns by their units, such as depth_ft or two_way_time_ms.");
        }
        return samples;
    }

    private void requireOrder(Row above, Row row) {
        double gained = row.sample.value() - above.sample.value();
        double thickness = row.sample.depth() - above.sample.depth();
        if (gained < thickness / (2 * WellData.FASTEST) - PICK_NOISE || (thickness == 0 && gained > 2 * PICK_NOISE)) {
            throw error(
                    row.line,
                    Text.format(
                            "the one-way time at %.1f m is %.4f s, but line %d has %.4f s at %.1f m.",
                            row.sample.depth(),
                            row.sample.value(),
                            above.line + 1,
                            above.sample.value(),
                            above.sample.depth()),
                    "Time must rise with depth. Correct or remove the wrong row, or give each well its own x and y.");
        }
    }

    private BadInputException error(int line, String cause, String cure) {
        return WellData.error(file, line, cause, cure);
    }
}
