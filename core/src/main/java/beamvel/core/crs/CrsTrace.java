package beamvel.core.crs;

import beamvel.core.velan.RmsFunction;

/**
 * The results under one midpoint, at each of the design's times.
 *
 * @param beta the emergence angle in degrees, positive where time grows along the line
 * @param knip K_NIP in 1/m
 * @param kn K_N in 1/m, positive over a dome
 * @param searched the semblance after the one-parameter searches
 * @param semblance the semblance after the optimiser
 * @param velocity the stacking velocity of the events
 * @param refined at how many samples the optimiser ran
 * @param evaluations how many semblances it took in all
 */
public record CrsTrace(
        float[] beta,
        float[] knip,
        float[] kn,
        float[] searched,
        float[] semblance,
        float[] stack,
        float[] cmpStack,
        RmsFunction velocity,
        int refined,
        int evaluations) {
    /** How many arrays it holds. */
    static final int ARRAYS = 7;
}
