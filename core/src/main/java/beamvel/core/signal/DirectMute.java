package beamvel.core.signal;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;

/** Zeroes the direct arrival and all before it. */
public record DirectMute(DirectArrival direct, double frequency) implements TraceStep {
    /** The mute opens between these many periods after the direct arrival's peak. */
    private static final double FROM = 0.7;

    private static final double TO = 1.2;

    @Override
    public double muteEnd(double halfOffset) {
        return direct.present() ? direct.timeAt(halfOffset) + TO / frequency : 0;
    }

    @Override
    public Gather apply(Gather gather) {
        Axis time = gather.time();
        return gather.map(j -> {
            float[] trace = gather.traces()[j].clone();
            double open = muteEnd(gather.halfOffsets()[j]);
            for (int i = 0; i < trace.length && time.at(i) < open; i++) {
                trace[i] *= (float) Numbers.ramp(time.at(i), open - (TO - FROM) / frequency, open);
            }
            return trace;
        });
    }
}
