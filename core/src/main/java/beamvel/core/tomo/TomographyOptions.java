package beamvel.core.tomo;

import java.util.OptionalDouble;

/**
 * What the user asked for.
 *
 * @param layered confine velocity to a function of depth
 * @param slowest the lowest velocity searched, in m/s
 * @param holdTrend take the start as the known background
 */
public record TomographyOptions(
        boolean layered,
        double slowest,
        OptionalDouble startVelocity,
        OptionalDouble startGradient,
        boolean holdTrend) {}
