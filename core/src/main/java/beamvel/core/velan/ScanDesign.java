package beamvel.core.velan;

import beamvel.core.Axis;

/**
 * What a semblance scan computes.
 *
 * @param times the zero-offset times of the result, from 0
 * @param window how many input samples are summed around each
 * @param stretchMute samples that the moveout stretches by more than this factor are left out
 */
public record ScanDesign(Axis velocities, Axis times, int window, double stretchMute) {
    /** With these two, a scan equals that of suvelan with nsmooth=11 and its default mute. */
    public static final int USUAL_WINDOW = 10;

    public static final double USUAL_MUTE = 1.5;

    /** Two times share an int. */
    int timePairs() {
        return (times.count() + 1) / 2;
    }

    /** The size of one gather's stored semblance. */
    public long bytesPerGather() {
        return (long) Integer.BYTES * timePairs() * velocities.count();
    }
}
