package beamvel.core.crs;

import java.util.Optional;

/**
 * What the user may choose of a CRS stack.
 *
 * @param surfaceVelocities v0 under each midpoint; empty to estimate it
 * @param steepest the largest emergence angle, in radians
 * @param apertureScale a factor on the midpoint aperture
 */
public record CrsOptions(
        CrsScheme scheme, Optional<double[]> surfaceVelocities, double steepest, double apertureScale) {}
