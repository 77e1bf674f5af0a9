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
        Coding coding,
        Map<HeaderField, Integer> positions,
        Geometry geometry,
        Timing timing,
        Repetition repetition,
        Selection selection) {
    public static final ReadOptions NONE = new ReadOptions(
            Coding.AS_STATED, Map.of(), Geometry.AS_STATED, Timing.AS_STATED, Repetition.AS_FOUND, Selection.ALL);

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
     * @param elevationsDown whether the headers count elevations downward
     * @param external what overrules the headers
     */
    public record Geometry(
            OptionalDouble cmpSpacing,
            Optional<Boolean> feet,
            Offsets offsets,
            boolean force2d,
            Optional<CoordinateFormat> format,
            boolean elevationsDown,
            Side side,
            Optional<ExternalGeometry> external) {
        public static final Geometry AS_STATED = new Geometry(
                OptionalDouble.empty(),
                Optional.empty(),
                Offsets.AUTO,
                false,
                Optional.empty(),
                false,
                Side.AUTO,
                Optional.empty());
    }

    /** How the coordinate fields hold their numbers. */
    public enum CoordinateFormat {
        INTEGER,
        IEEE,
        IBM
    }

    /** Where the receivers lie, seen from a source that faces the next shot. */
    public enum Side {
        AUTO,
        AHEAD,
        BEHIND,
        /** Half of the channels on either side. */
        SPLIT,
        /** The receivers stay while the shots move through them. */
        FIXED
    }

    /** What is done with several records of one source point. */
    public enum Blows {
        /** Those of opposite sign are subtracted; those of like sign are stacked if they are SEG-2. */
        AUTO,
        STACK,
        /** Every second record is subtracted. */
        SUBTRACT,
        KEEP
    }

    /**
     * How traces that share their source and receiver are used.
     *
     * @param component which of a station's traces in one record to use, from 1
     */
    public record Repetition(Blows blows, OptionalInt component) {
        public static final Repetition AS_FOUND = new Repetition(Blows.AUTO, OptionalInt.empty());
    }

    /** A flat datum in metres above sea level, and the velocity in m/s between it and the ground. */
    public record Datum(double elevation, double velocity) {}

    /**
     * How traces are moved in time.
     *
     * @param delay the time of the first sample, in seconds
     * @param staticSign 1 to add the header statics to the times of events, -1 to subtract them, 0 to leave them
     * @param reduction m/s by which offset was divided and taken off the times; 0 for none
     * @param correlate whether to correlate with the vibrator's sweep
     */
    public record Timing(
            OptionalDouble delay,
            int staticSign,
            Optional<Datum> datum,
            OptionalDouble reduction,
            Optional<Boolean> correlate) {
        public static final Timing AS_STATED =
                new Timing(OptionalDouble.empty(), 0, Optional.empty(), OptionalDouble.empty(), Optional.empty());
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
