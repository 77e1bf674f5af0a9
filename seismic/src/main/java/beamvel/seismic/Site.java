package beamvel.seismic;

import beamvel.core.Text;
import java.util.stream.DoubleStream;

/**
 * A surveyed source or receiver point. What its file does not give is NaN.
 *
 * @param elevation of the ground or the sea surface
 * @param depth below that surface
 * @param uphole milliseconds
 * @param correction the static, in milliseconds
 */
public record Site(
        double x, double y, double elevation, double depth, double waterDepth, double uphole, double correction) {
    /** More than any two roundings of one place differ, in metres or feet. */
    private static final double TOLERANCE = 0.11;
    /** What the headers' four bytes can hold. */
    private static final double LARGEST = 2e9;

    boolean samePlace(Site other) {
        return Math.abs(x - other.x) <= TOLERANCE
                && Math.abs(y - other.y) <= TOLERANCE
                && !(Math.abs(elevation - other.elevation) > TOLERANCE);
    }

    boolean onEarth() {
        return DoubleStream.of(x, y, elevation, depth, waterDepth, uphole, correction)
                .noneMatch(value -> Math.abs(value) > LARGEST);
    }

    String place() {
        return Text.format(
                "(%.1f, %.1f%s)", x, y, Double.isNaN(elevation) ? "" : Text.format(", elevation %.1f", elevation));
    }
}
