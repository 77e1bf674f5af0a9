package beamvel.core.wave;

import beamvel.core.Axis;
import java.util.function.DoubleBinaryOperator;

/**
 * Square cells under a free surface, stored row by row. Row 0 mirrors row 2, row 1 is the surface, and the last two rows
 * stay zero. The end of a row adjoins the start of the next, and both lie deep in the absorbing sides.
 *
 * @param along the columns, absorbing sides included; a multiple of {@link StencilKernel#LANES}
 * @param depths the number of rows below the surface
 */
public record WaveGrid(Axis along, int depths) {
    /** Columns in each absorbing side: about two dominant wavelengths. */
    public static final int SPONGE = 20;

    /** The largest v Δt / Δx that is used. The scheme is stable up to √(3/8) = 0.612. */
    public static final double COURANT = 0.6;

    public int width() {
        return along.count();
    }

    public double cell() {
        return along.step();
    }

    public int size() {
        return (depths + 4) * width();
    }

    /** The cell {@code level} steps below the surface. */
    public int index(int column, int level) {
        return (level + 1) * width() + column;
    }

    /** A function of position and depth, from the surface down. */
    public float[] tabulate(DoubleBinaryOperator value) {
        float[] values = new float[size()];
        for (int level = 0; level <= depths; level++) {
            for (int column = 0; column < width(); column++) {
                values[index(column, level)] = (float) value.applyAsDouble(along.at(column), level * cell());
            }
        }
        return values;
    }
}
