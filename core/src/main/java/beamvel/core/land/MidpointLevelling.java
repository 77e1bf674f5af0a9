package beamvel.core.land;

import beamvel.core.Gather;
import beamvel.core.model.Surface;
import beamvel.core.signal.TraceStep;

/** Shifts traces from a floating datum to its level at their midpoint, for a moveout correction that takes the ground as flat. */
public record MidpointLevelling(Surface datum) implements TraceStep {
    @Override
    public Gather apply(Gather gather) {
        return gather.map(j -> {
            double midpoint = gather.midpoints()[j];
            double half = gather.halfOffsets()[j];
            double above =
                    2 * datum.depthAt(midpoint) - datum.depthAt(midpoint - half) - datum.depthAt(midpoint + half);
            return Traces.advanced(
                    gather.traces()[j], above * datum.slowness() / gather.time().step(), 1);
        });
    }
}
