package beamvel.seismic;

import java.nio.ByteOrder;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the user knows that the headers do not say, and which part of the line is wanted.
 *
 * @param positions the first byte, from 1, of the fields that are not where SEG-Y has them; 0 to ignore a field
 */
public record ReadOptions(
        Coding coding, Map<HeaderField, Integer> positions, Geometry geometry, Timing timing, Selection selection) {
    public static final ReadOptions NONE =
            new ReadOptions(Coding.AS_STATED, Map.of(), Geometry.AS_STATED, Timing.AS_STATED, Selection.ALL);

    /**
     * Overrides of the file header.
     *
     * @param interval seconds
     */
    public record Coding(
            Optional<ByteOrder> order,
            Optional<SampleFormat> format,
            OptionalInt samples,
            OptionalDouble interval,
            boolean allowTruncated) {
        public static final Coding AS_STATED =
                new Coding(Optional.empty(), Optional.empty(), OptionalInt.empty(), OptionalDouble.empty(), false);
    }

    /** Which to believe of the offset field and the coordinates. */
    public enum Offsets {
        AUTO,
        HEADER,
        COORDINATES
    }

    /**
     * How traces are placed.
     *
     * @param cmpSpacing metres between CDP numbers
     * @param feet whether the headers' lengths are feet rather than metres
     * @param force2d project on a line even what looks like a 3-D survey
     */
    public record Geometry(OptionalDouble cmpSpacing, Optional<Boolean> feet, Offsets offsets, boolean force2d) {
        public static final Geometry AS_STATED =
                new Geometry(OptionalDouble.empty(), Optional.empty(), Offsets.AUTO, false);
    }

    /** A flat datum in metres above sea level, and the velocity in m/s between it and the ground. */
    public record Datum(double elevation, double velocity) {}

    /**
     * How traces are moved in time.
     *
     * @param delay the time of the first sample, in seconds
     * @param staticSign 1 to add the header statics to the times of events, -1 to subtract them, 0 to leave them
     */
    public record Timing(OptionalDouble delay, int staticSign, Optional<Datum> datum) {
        public static final Timing AS_STATED = new Timing(OptionalDouble.empty(), 0, Optional.empty());
    }

    /** A closed interval. */
    public record Range(double least, double most) {
        public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        boolean holds(double value) {
            return value >= least && value <= most;
        }
    }

    /** CDP numbers, unsigned offsets in metres, and times in seconds. */
    public record Selection(Range cdps, Range offsets, Range times) {
        public static final Selection ALL = new Selection(Range.ALL, Range.ALL, Range.ALL);
    }
}
