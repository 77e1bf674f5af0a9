package beamvel.core.tomo;

/**
 * How the objective is minimised.
 *
 * @param gaussNewton false to use conjugate gradients in every phase, and not only for the trend
 * @param linearisedSearch search along a Gauss-Newton step on linearised offsets, without tracing rays
 */
public record Optimisation(boolean gaussNewton, Curvature curvature, boolean linearisedSearch) {
    public static final Optimisation DEFAULT = new Optimisation(true, Curvature.BEAM, true);

    /** What Gauss-Newton takes for the second derivative of each beam's energy, Biondi's D₂. */
    public enum Curvature {
        /** From the beam's own lobe and residual. */
        BEAM,
        /** The same for all beams of equal weight, as in the paper's example. */
        CONSTANT,
        /** Inversely proportional to the reflector's depth, as the paper suggests. */
        DEPTH
    }
}
