package beamvel.examples.demos;

/**
 * Biondi's coordinates for a beam panel: τ = t − p_h h and ξ = h − p_heq V² t / 4. In a uniform medium of velocity V,
 * reflections with the reference dip lie at ξ = 0. At fixed τ, ξ is an affine function of h, so fitting one fits the
 * other; the tomography fits h, and ξ serves to draw.
 *
 * @param velocity the reference velocity V
 * @param midpointSlope the reference dip, as p_y
 */
public record BeamCoordinates(double velocity, double midpointSlope) {
    /** p_heq = 2 sin(α + β) / V (cos α + cos β), for rays that emerge at α and β. Without dip it is p_h. */
    public double equivalentOffsetSlope(double offsetSlope) {
        double source = StrictMath.asin(velocity * (offsetSlope - midpointSlope) / 2);
        double receiver = StrictMath.asin(velocity * (offsetSlope + midpointSlope) / 2);
        return 2 * StrictMath.sin(source + receiver) / (velocity * (StrictMath.cos(source) + StrictMath.cos(receiver)));
    }

    /** ξ of the point at a half offset and τ in the panel of an offset slope. */
    public double transformedOffset(double halfOffset, double tau, double offsetSlope) {
        return halfOffset
                - equivalentOffsetSlope(offsetSlope) * velocity * velocity / 4 * (tau + offsetSlope * halfOffset);
    }
}
