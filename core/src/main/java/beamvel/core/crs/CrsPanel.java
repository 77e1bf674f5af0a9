package beamvel.core.crs;

import java.util.List;

/** The results of a block of neighbouring midpoints. */
public record CrsPanel(List<CrsTrace> traces) {}
