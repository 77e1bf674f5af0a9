package beamvel.core.crs;

/** What the optimiser refines, and on which traces. */
public enum CrsScheme {
    /** All three parameters, on every trace of the aperture. */
    FULL,
    /** β and μ = K_N + K_NIP, on the common-shot gather, with the hyperbolic traveltime. */
    PAPER
}
