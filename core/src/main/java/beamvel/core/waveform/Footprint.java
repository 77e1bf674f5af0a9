package beamvel.core.waveform;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.Station;

/** A station between the grid's nodes, as a windowed sinc in both directions. */
final class Footprint {
    private static final int WIDTH = 6;

    /** On a free surface a station would record nothing, so it lies at least this share of a cell below. */
    private static final double SHALLOWEST = 0.05;

    private final int first;
    private final int rows;
    private final float[] across;
    private final float[] down;

    /** Under a free surface, the weights above it go to their mirror rows with the other sign. */
    Footprint(Station station, Axis columns, Axis depths, boolean freeSurface) {
        double column = columns.indexOf(station.position());
        double row = depths.indexOf(
                Numbers.clamp(station.depth(), freeSurface ? SHALLOWEST * depths.step() : 0, depths.last() / 2));
        rows = depths.count();
        first = ((int) column + 1 - WIDTH / 2) * rows + (int) row + 1 - WIDTH / 2;
        across = weights(column - (int) column);
        down = weights(row - (int) row);
        int surface = BandDesign.SPONGE - ((int) row + 1 - WIDTH / 2);
        for (int k = 0; freeSurface && k <= surface; k++) {
            down[2 * surface - k] -= down[k];
            down[k] = 0;
        }
    }

    /** Lanczos's kernel. */
    private static float[] weights(double fraction) {
        float[] weights = new float[WIDTH];
        for (int i = 0; i < WIDTH; i++) {
            double phase = Math.PI * (i + 1 - WIDTH / 2.0 - fraction);
            weights[i] = (float) (sinc(phase) * sinc(2 * phase / WIDTH));
        }
        return weights;
    }

    private static double sinc(double phase) {
        return phase == 0 ? 1 : StrictMath.sin(phase) / phase;
    }

    float read(float[] field) {
        float sum = 0;
        for (int i = 0, at = first; i < WIDTH; i++, at += rows) {
            float column = 0;
            for (int k = 0; k < WIDTH; k++) {
                column += down[k] * field[at + k];
            }
            sum += across[i] * column;
        }
        return sum;
    }

    /** The transpose of {@link #read}, times each cell's factor. */
    void add(float amount, float[] factors, float[] field) {
        for (int i = 0, at = first; i < WIDTH; i++, at += rows) {
            float column = amount * across[i];
            for (int k = 0; k < WIDTH; k++) {
                field[at + k] += column * down[k] * factors[at + k];
            }
        }
    }
}
