package beamvel.core.velan;

import java.util.List;

/**
 * The scan of a block of neighbouring midpoints.
 *
 * @param levels for each gather, its semblance in 16 bits, velocity after velocity. An int holds two successive times,
 *     the earlier in its low half.
 * @param picks one for every few gathers
 */
public record ScanPanel(int[][] levels, List<RmsFunction> picks) {
    /** The level of semblance 1. */
    static final int FULL = 0xffff;

    /** Fills {@code trace} with the semblance of one gather and velocity at each of the design's times. */
    public double[] read(int gather, int velocity, double[] trace) {
        int[] packed = levels[gather];
        int first = velocity * ((trace.length + 1) / 2);
        for (int pair = 0; pair < trace.length / 2; pair++) {
            int both = packed[first + pair];
            trace[2 * pair] = (both & FULL) * (1.0 / FULL);
            trace[2 * pair + 1] = (both >>> Short.SIZE) * (1.0 / FULL);
        }
        if (trace.length % 2 == 1) {
            trace[trace.length - 1] = (packed[first + trace.length / 2] & FULL) * (1.0 / FULL);
        }
        return trace;
    }
}
