package beamvel.core.beam;

/**
 * One lobe of the beam stack: energy that arrives with the given slopes at the given place.
 *
 * @param midpoint y
 * @param halfOffset h
 * @param time t
 * @param midpointSlope p_y = dt/dy
 * @param offsetSlope p_h = dt/dh
 * @param width the lobe's standard deviation along h, at fixed τ and p_h
 * @param traces the effective number of traces in the stack
 * @param strength amplitude as a share of the strongest beam nearby in time
 */
public record Beam(
        double midpoint,
        double halfOffset,
        double time,
        double midpointSlope,
        double offsetSlope,
        double width,
        double semblance,
        double traces,
        double strength) {
    /** τ = t − p_h h, at which the modelled offset is read. */
    public double tau() {
        return time - offsetSlope * halfOffset;
    }

    /** The apex of the beam's hyperbola. */
    public double zeroOffsetTime() {
        return Math.sqrt(time * tau());
    }

    /** The velocity of the beam's hyperbola, freed from dip as if the medium were uniform. */
    public double rmsVelocity() {
        double dip = 0.5 * midpointSlope * time / zeroOffsetTime();
        return 1 / Math.sqrt(offsetSlope * time / (4 * halfOffset) + dip * dip);
    }

    /** −ln of the chance that noise alone reaches this semblance. */
    public double significance() {
        return -(traces - 1) * StrictMath.log(1 - Math.min(semblance, 0.999));
    }

    public Beam withStrength(double other) {
        return new Beam(midpoint, halfOffset, time, midpointSlope, offsetSlope, width, semblance, traces, other);
    }

    public Beam withoutDip() {
        return new Beam(midpoint, halfOffset, time, 0, offsetSlope, width, semblance, traces, strength);
    }
}
