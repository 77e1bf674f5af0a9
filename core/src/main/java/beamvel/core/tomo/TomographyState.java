package beamvel.core.tomo;

import beamvel.core.Grid;
import java.util.List;

/**
 * The tomography between two iterations.
 *
 * @param logVelocity the model of the whole line
 */
public record TomographyState(List<SegmentState> segments, Grid logVelocity, Appraisal appraisal) {}
