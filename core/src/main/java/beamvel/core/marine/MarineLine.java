package beamvel.core.marine;

import beamvel.core.GatherSource;
import beamvel.core.Line;
import org.jspecify.annotations.Nullable;

/**
 * A line that may lie at sea, with what its headers say of that.
 *
 * @param nearest the trace of least offset of a midpoint, which is cheaper to read than its gather
 * @param streamer whether the stations lie at sea level, with all receivers on one side of their source
 * @param sourceDepth metres below the surface; 0 if unknown
 * @param receiverDepth likewise
 * @param stated the water depths of the headers
 */
public record MarineLine(
        Line line,
        GatherSource gathers,
        GatherSource nearest,
        boolean streamer,
        double sourceDepth,
        double receiverDepth,
        @Nullable SeaFloor stated) {}
