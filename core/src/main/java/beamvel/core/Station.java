package beamvel.core;

/**
 * A place at which traces were shot or recorded. Lengths are in metres.
 *
 * @param index its number among the line's sources or receivers, or {@link #UNNUMBERED}
 * @param position along the line
 * @param elevation of the ground or the sea surface there
 * @param depth below that surface
 */
public record Station(int index, double position, double elevation, double depth) {
    public static final int UNNUMBERED = -1;

    /** A station on flat ground that belongs to no survey. */
    public static Station at(double position) {
        return new Station(UNNUMBERED, position, 0, 0);
    }
}
