package beamvel.core.waveform;

import beamvel.core.Grid;
import beamvel.core.tuning.RefineTuning;

/**
 * What one band found under a stretch of the line.
 *
 * @param before the share of the held-out shots' energy that the start left unexplained
 * @param after the same, with the changes
 */
public record PatchResult(Grid velocityChange, Grid densityChange, double before, double after) {
    public boolean kept() {
        return after < Math.min(RefineTuning.MOST_REMAINING * before, RefineTuning.MOST_UNEXPLAINED);
    }
}
