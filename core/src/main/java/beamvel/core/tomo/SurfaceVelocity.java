package beamvel.core.tomo;

/** The velocity of the direct arrival at a position. */
public record SurfaceVelocity(double position, double velocity) {}
