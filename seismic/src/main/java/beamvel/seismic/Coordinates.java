package beamvel.seismic;

import beamvel.core.Numbers;
import java.util.Arrays;

/**
 * One way to read each trace's place and offset from its header. Results are in metres.
 *
 * @param hasOffsets whether the offset field is to be used at all
 * @param offsetsRule whether it also wins over the coordinates
 */
record Coordinates(Reading reading, Fields fields, MapScale scale, boolean hasOffsets, boolean offsetsRule) {
    /** The most by which rounding two points to a grid changes their distance, in grid steps. */
    private static final double ROUNDING = 1.42;

    /** Where the headers keep places. */
    enum Fields {
        SOURCE_AND_RECEIVER,
        /** Source and receiver both hold the midpoint. */
        SOURCE,
        CDP,
        NONE
    }

    Coordinates with(Fields other) {
        return new Coordinates(reading, other, scale, hasOffsets, offsetsRule);
    }

    Coordinates with(MapScale other) {
        return new Coordinates(reading, fields, other, hasOffsets, offsetsRule);
    }

    boolean paired() {
        return fields == Fields.SOURCE_AND_RECEIVER;
    }

    Point storedSource(int trace) {
        return fields == Fields.CDP
                ? reading.headers().point(HeaderField.CDP_X, HeaderField.CDP_Y, trace)
                : reading.headers().point(HeaderField.SOURCE_X, HeaderField.SOURCE_Y, trace);
    }

    /** The midpoint, unless {@link #paired}. */
    Point source(int trace) {
        return scale.toMetres(storedSource(trace));
    }

    /** The midpoint, unless {@link #paired}. */
    Point receiver(int trace) {
        return paired()
                ? scale.toMetres(reading.headers().point(HeaderField.RECEIVER_X, HeaderField.RECEIVER_Y, trace))
                : source(trace);
    }

    Point midpoint(int trace) {
        return source(trace).halfwayTo(receiver(trace));
    }

    double distance(int trace) {
        return source(trace).distanceTo(receiver(trace));
    }

    double resolution(int trace) {
        return scale.metresIn(reading.headers().resolution(trace));
    }

    /** The offset field, with its sign. */
    double statedOffset(int trace) {
        return hasOffsets ? reading.headers().get(HeaderField.OFFSET, trace) * reading.unit() : 0;
    }

    /** The unsigned offset, from whichever of the field and the coordinates is rounded less. */
    double offset(int trace) {
        double stated = Math.abs(statedOffset(trace));
        if (!paired() || offsetsRule || scale.unit().angular()) {
            return stated;
        }
        double distance = distance(trace);
        double resolution = resolution(trace);
        boolean statedIsFiner = stated > 0
                && resolution >= reading.unit()
                && Math.abs(distance - stated) <= ROUNDING * resolution + reading.unit() / 2;
        return statedIsFiner ? stated : Rounding.simplest(distance, Math.min(ROUNDING * resolution, 1e-3 * distance));
    }

    /** The usual ratio of the offset field to the distance, on the longer offsets; 0 if there is none to form. */
    double offsetRatio(int[] traces) {
        double middle = Numbers.median(Numbers.tabulate(traces.length, i -> Math.abs(statedOffset(traces[i]))));
        double[] ratios = Arrays.stream(traces)
                .filter(trace ->
                        statedOffset(trace) != 0 && Math.abs(statedOffset(trace)) >= middle && distance(trace) > 0)
                .mapToDouble(trace -> Math.abs(statedOffset(trace)) / distance(trace))
                .toArray();
        return ratios.length == 0 ? 0 : Numbers.median(ratios);
    }
}
