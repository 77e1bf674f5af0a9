package beamvel.core.marine;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.TraceStep;

/**
 * Zeroes the sea floor's reflection and all before it. It is several times as strong as the beds just below, whose beams
 * would count for nothing beside it.
 *
 * @param frequency the dominant one, in Hz
 */
public record FloorMute(Water water, double frequency) implements TraceStep {
    /** The mute opens between these many periods after the reflection's peak. */
    private static final double FROM = 1;

    private static final double TO = 2;

    @Override
    public Gather apply(Gather gather) {
        Axis time = gather.time();
        return gather.map(j -> {
            double depth = water.floor().depthAt(gather.midpoints()[j]);
            double arrival = 2 * Math.sqrt(depth * depth + Numbers.square(gather.halfOffsets()[j])) / water.velocity();
            float[] trace = gather.traces()[j].clone();
            for (int i = 0; i < trace.length && time.at(i) < arrival + TO / frequency; i++) {
                trace[i] *= (float) Numbers.ramp((time.at(i) - arrival) * frequency, FROM, TO);
            }
            return trace;
        });
    }
}
