package beamvel.seismic;

import java.util.List;

/** The trace header fields that are read, where SEG-Y has them. */
public enum HeaderField {
    RECORD(9, 4),
    CHANNEL(13, 4),
    CDP(21, 4),
    TRACE_CODE(29, 2),
    OFFSET(37, 4),
    RECEIVER_ELEVATION(41, 4),
    SOURCE_ELEVATION(45, 4),
    SOURCE_DEPTH(49, 4),
    SOURCE_WATER_DEPTH(61, 4),
    RECEIVER_WATER_DEPTH(65, 4),
    ELEVATION_SCALAR(69, 2),
    COORDINATE_SCALAR(71, 2),
    SOURCE_X(73, 4),
    SOURCE_Y(77, 4),
    RECEIVER_X(81, 4),
    RECEIVER_Y(85, 4),
    COORDINATE_UNITS(89, 2),
    UPHOLE_TIME(95, 2),
    SOURCE_STATIC(99, 2),
    RECEIVER_STATIC(101, 2),
    TOTAL_STATIC(103, 2),
    LAG_A(105, 2),
    LAG_B(107, 2),
    DELAY(109, 2),
    INTERVAL(117, 2),
    WEIGHTING(169, 2),
    CDP_X(181, 4),
    CDP_Y(185, 4),
    TIME_SCALAR(215, 2),
    /** Below the ground or the sea surface. SEG-Y has no such field; geometry files do. */
    RECEIVER_DEPTH(0, 4);

    /** Those to which the elevation scalar applies. */
    static final List<HeaderField> HEIGHTS = List.of(
            RECEIVER_ELEVATION,
            SOURCE_ELEVATION,
            SOURCE_DEPTH,
            RECEIVER_DEPTH,
            SOURCE_WATER_DEPTH,
            RECEIVER_WATER_DEPTH);
    /** Those to which the time scalar applies. */
    static final List<HeaderField> TIMES =
            List.of(UPHOLE_TIME, SOURCE_STATIC, RECEIVER_STATIC, TOTAL_STATIC, LAG_A, LAG_B, DELAY);

    /** Seismic Unix keeps its own fields after this byte. */
    private static final int LAST_COMMON_BYTE = 180;

    private final int position;
    private final int bytes;

    HeaderField(int position, int bytes) {
        this.position = position;
        this.bytes = bytes;
    }

    /** The first byte, from 1. */
    public int position() {
        return position;
    }

    public int bytes() {
        return bytes;
    }

    /** The first byte in a file of this layout, or 0 if it has no such field. */
    int positionIn(FileLayout layout) {
        return layout.segy() || position <= LAST_COMMON_BYTE ? position : 0;
    }
}
