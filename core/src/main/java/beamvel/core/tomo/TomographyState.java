package beamvel.core.tomo;

import beamvel.core.Grid;
import beamvel.core.model.EarthState;
import beamvel.core.model.Field;
import java.util.List;

/**
 * The tomography between two iterations.
 *
 * @param fields the blocks that lie on the model's grid, for the whole line
 * @param breaks the first panel after each break in the beds of a long line
 */
public record TomographyState(List<SegmentState> segments, List<Field> fields, Appraisal appraisal, int[] breaks) {
    public Grid logVelocity() {
        return EarthState.find(fields, EarthState.LOG_VELOCITY).orElseThrow();
    }
}
