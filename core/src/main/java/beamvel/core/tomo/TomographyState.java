package beamvel.core.tomo;

import beamvel.core.Grid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tomography between two iterations.
 *
 * @param logVelocity the model of the whole line
 * @param breaks the first panel after each break in the beds of a long line; a stored state may lack them
 */
public record TomographyState(
        List<SegmentState> segments, Grid logVelocity, Appraisal appraisal, int @Nullable [] breaks) {
    @Override
    public int[] breaks() {
        return breaks == null ? new int[0] : breaks;
    }
}
