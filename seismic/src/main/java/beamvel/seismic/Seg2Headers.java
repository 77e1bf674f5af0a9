package beamvel.seismic;

import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.Map;

/** Puts what the strings of SEG-2 traces say into the fields that SEG-Y has for it. */
@SuppressWarnings("EnumOrdinal") // TraceFile hands on its values in the order of the fields.
final class Seg2Headers {
    private static final int DEAD = 2;
    private static final int AUXILIARY = 9;
    private static final Map<String, Integer> TRACE_TYPES =
            Map.of("DEAD", DEAD, "TEST_DATA", AUXILIARY, "UPHOLE", 5, "RADAR_DATA", AUXILIARY);

    private static final int VERTICAL = 12;
    private static final Map<String, Integer> DIRECTIONS = Map.of("Z", VERTICAL, "Y", 13, "X", 14);
    /** Times are kept in microseconds. */
    private static final int TIME_SCALAR = -1000;

    private final int[] values = new int[HeaderField.values().length];
    private final int record;
    private final double lengthUnit;
    private final boolean hasVertical;

    /**
     * @param record for traces that state none
     * @param lengthUnit what makes the file's lengths metres, unless they are feet
     * @param hasVertical whether the file has a vertical component; if not, its horizontal ones are what was wanted
     */
    Seg2Headers(int record, double lengthUnit, boolean hasVertical) {
        this.record = record;
        this.lengthUnit = lengthUnit;
        this.hasVertical = hasVertical;
    }

    static boolean isVertical(Seg2Strings strings) {
        return direction(strings) == VERTICAL;
    }

    private static int direction(Seg2Strings strings) {
        return DIRECTIONS.getOrDefault(strings.text("REGISTRATION_DIRECTION"), 1);
    }

    int[] of(int trace, Seg2Strings strings, Map<HeaderField, Integer> positions) {
        Arrays.fill(values, 0);
        double shot = strings.number("SHOT_SEQUENCE_NUMBER", 0);
        set(HeaderField.RECORD, shot == 0 ? record : shot);
        set(HeaderField.CHANNEL, strings.number("CHANNEL_NUMBER", trace + 1));
        set(HeaderField.CDP, strings.number("CDP_NUMBER", 0));
        set(
                HeaderField.TRACE_CODE,
                TRACE_TYPES.getOrDefault(strings.text("TRACE_TYPE"), hasVertical ? direction(strings) : 1));
        set(HeaderField.TIME_SCALAR, TIME_SCALAR);
        set(HeaderField.DELAY, 1e6 * strings.number("DELAY", 0));
        place(location(strings, "SOURCE_LOCATION"), location(strings, "RECEIVER_LOCATION"));
        positions.forEach((field, position) -> {
            if (position == 0 && !field.name().endsWith("SCALAR")) {
                set(field, 0);
            }
        });
        return values;
    }

    /** One number is a distance along the line; two are x and y; a third is the elevation. */
    private double[] location(Seg2Strings strings, String keyword) {
        return Numbers.times(lengthUnit, Arrays.copyOf(strings.numbers(keyword), 3));
    }

    private void place(double[] source, double[] receiver) {
        int across = HeaderTable.stepsFor(source[0], source[1], receiver[0], receiver[1]);
        set(HeaderField.COORDINATE_SCALAR, -across);
        set(HeaderField.SOURCE_X, across * source[0]);
        set(HeaderField.SOURCE_Y, across * source[1]);
        set(HeaderField.RECEIVER_X, across * receiver[0]);
        set(HeaderField.RECEIVER_Y, across * receiver[1]);
        int up = HeaderTable.stepsFor(source[2], receiver[2]);
        set(HeaderField.ELEVATION_SCALAR, -up);
        set(HeaderField.SOURCE_ELEVATION, up * source[2]);
        set(HeaderField.RECEIVER_ELEVATION, up * receiver[2]);
    }

    private void set(HeaderField field, double value) {
        values[field.ordinal()] = (int) Math.rint(value);
    }
}
