package beamvel.core.waveform;

import beamvel.core.Grid;
import org.jspecify.annotations.Nullable;

/**
 * How freely a fit may change the earth.
 *
 * @param velocity from 0 to 1: the prior's spread of log velocity, against that of the reflectivity
 * @param groupCables the shots of each stretch of so many cable lengths have a reflectivity of their own
 * @param coupling the weight σ² of the mean squared difference between neighbouring groups' reflectivities
 */
public record Freedom(
        Grid velocity,
        double groupCables,
        double coupling,
        @Nullable StartPrior prior) {
    /** One reflectivity for all shots: the limit of an infinite σ. */
    public static Freedom common(Grid velocity, @Nullable StartPrior prior) {
        return new Freedom(velocity, Double.POSITIVE_INFINITY, 0, prior);
    }
}
