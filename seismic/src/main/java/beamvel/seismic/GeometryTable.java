package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** A plain table with a row for each record and channel. */
public final class GeometryTable implements SurveyedGeometry {
    public static final List<String> REQUIRED =
            List.of("record", "channel", "source_x", "source_y", "receiver_x", "receiver_y");
    public static final List<String> OPTIONAL = List.of(
            "source_elevation",
            "source_depth",
            "source_water_depth",
            "uphole_ms",
            "receiver_elevation",
            "receiver_depth",
            "receiver_water_depth",
            "water_depth");

    private final String name;
    private final Map<String, double[]> columns;
    private final IntUnaryOperator lineOf;
    private final Optional<Boolean> feet;
    /** The rows by record, and within a record by channel. */
    private final Groups rows;

    private final int[] channels;

    /**
     * @param columns by the names above
     * @param lineOf the file's line for each row
     */
    public GeometryTable(String name, Map<String, double[]> columns, IntUnaryOperator lineOf, Optional<Boolean> feet) {
        this.name = name;
        this.columns = columns;
        this.lineOf = lineOf;
        this.feet = feet;
        channels = wholeNumbers("channel");
        rows = Groups.of(wholeNumbers("record"));
        for (int record = 0; record < rows.count(); record++) {
            int[] byChannel = Groups.of(rows.get(record), channels).members();
            requireConsistent(rows.keys()[record], rows.members()[rows.starts()[record]], byChannel);
            System.arraycopy(byChannel, 0, rows.members(), rows.starts()[record], byChannel.length);
        }
    }

    private int[] wholeNumbers(String column) {
        double[] values = Objects.requireNonNull(columns.get(column));
        int[] numbers = new int[values.length];
        for (int row = 0; row < values.length; row++) {
            numbers[row] = (int) values[row];
            if (numbers[row] != values[row]) {
                throw error(
                        row,
                        "the " + column + " must be a whole number of up to 9 digits.",
                        "Correct it, or check the order of the columns.");
            }
        }
        return numbers;
    }

    private void requireConsistent(int record, int firstRow, int[] byChannel) {
        Site source = source(firstRow);
        for (int i = 0; i < byChannel.length; i++) {
            int row = byChannel[i];
            if (!source(row).onEarth() || !receiver(row).onEarth()) {
                throw error(row, "a coordinate or a height is too large to be one.", "Correct it.");
            }
            if (!source(row).samePlace(source)) {
                throw error(
                        row,
                        Text.format(
                                "the source of record %d is at %s, but at %s in line %d.",
                                record, source(row).place(), source.place(), lineOf.applyAsInt(firstRow)),
                        "Give each record one source position.");
            }
            int last = byChannel[Math.max(0, i - 1)];
            if (channels[row] == channels[last] && !receiver(row).samePlace(receiver(last))) {
                throw error(
                        row,
                        Text.format(
                                "channel %d of record %d is at %s, but at %s in line %d.",
                                channels[row],
                                record,
                                receiver(row).place(),
                                receiver(last).place(),
                                lineOf.applyAsInt(last)),
                        "Delete the wrong row.");
            }
        }
    }

    private Site source(int row) {
        return new Site(
                at("source_x", row),
                at("source_y", row),
                at("source_elevation", row),
                at("source_depth", row),
                water("source_water_depth", row),
                at("uphole_ms", row),
                Double.NaN);
    }

    private Site receiver(int row) {
        return new Site(
                at("receiver_x", row),
                at("receiver_y", row),
                at("receiver_elevation", row),
                at("receiver_depth", row),
                water("receiver_water_depth", row),
                Double.NaN,
                Double.NaN);
    }

    private double water(String column, int row) {
        return at(columns.containsKey(column) ? column : "water_depth", row);
    }

    private double at(String column, int row) {
        double[] values = columns.get(column);
        return values == null ? Double.NaN : values[row];
    }

    private BadInputException error(int row, String cause, String cure) {
        return new BadInputException(name + ", line " + lineOf.applyAsInt(row) + ": " + cause, cure);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int firstLine() {
        return lineOf.applyAsInt(0);
    }

    @Override
    public Optional<Boolean> feet() {
        return feet;
    }

    @Override
    public int[] records() {
        return rows.keys().clone();
    }

    @Override
    public Optional<Link> find(int record, int channel) {
        int group = Arrays.binarySearch(rows.keys(), record);
        if (group < 0) {
            return Optional.empty();
        }
        int low = rows.starts()[group];
        for (int high = rows.starts()[group + 1] - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (channels[rows.members()[middle]] < channel) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        int row = rows.members()[low];
        return channels[row] == channel
                ? Optional.of(new Link(source(rows.members()[rows.starts()[group]]), receiver(row)))
                : Optional.empty();
    }
}
