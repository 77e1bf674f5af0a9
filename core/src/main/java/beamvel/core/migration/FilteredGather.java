package beamvel.core.migration;

import beamvel.core.Gather;
import java.util.List;

/** Traces that are ready to be summed, with the rays of the table stations around their sources and receivers. */
public record FilteredGather(Gather gather, List<StationRays> rays) {}
