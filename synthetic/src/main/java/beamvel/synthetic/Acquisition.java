package beamvel.synthetic;

import beamvel.core.Axis;

/**
 * An off-end spread that moves along the line.
 *
 * @param shots the source positions
 * @param offsets the receivers' distances ahead of the source
 * @param frequency the peak frequency of the zero-phase Ricker source
 * @param freeSurface true for ghosts and surface multiples
 */
public record Acquisition(Axis shots, Axis offsets, Axis time, double frequency, boolean freeSurface) {
    /** The Ricker wavelet, of height 1, at the angle π f t. */
    public static double ricker(double angle) {
        double squared = angle * angle;
        return (1 - 2 * squared) * StrictMath.exp(-squared);
    }
}
