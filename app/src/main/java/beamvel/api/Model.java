package beamvel.api;

import java.nio.file.Path;

/**
 * Interval velocity in depth, as in {@code velocity.sgy}: one column under each midpoint, in order along the line. {@link
 * Section} reads its error bars and its image.
 */
public final class Model {
    private final Section velocity;

    private Model(Section velocity) {
        this.velocity = velocity;
    }

    /**
     * Reads the model of a run folder. It needs neither the store nor the input.
     *
     * @throws InputException if no inversion has written a model there
     */
    public static Model read(Path folder) {
        return new Model(Section.read(folder, Section.Kind.VELOCITY));
    }

    public int columnCount() {
        return velocity.columnCount();
    }

    public int cdp(int column) {
        return velocity.cdp(column);
    }

    /** The midpoint's CDP X, in the input's coordinates. */
    public double x(int column) {
        return velocity.x(column);
    }

    /** The midpoint's CDP Y, in the input's coordinates. */
    public double y(int column) {
        return velocity.y(column);
    }

    /** The elevation of depth 0. */
    public double datum() {
        return velocity.datum();
    }

    /** Metres between the samples of a column. The first is at depth 0. */
    public double depthStep() {
        return velocity.depthStep();
    }

    /** A copy of a column, in m/s. */
    public float[] velocities(int column) {
        return velocity.values(column);
    }
}
