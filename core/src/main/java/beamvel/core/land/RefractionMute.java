package beamvel.core.land;

import static beamvel.core.tuning.LandTuning.MUTE_STRETCH;

import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.refraction.ArrivalCurve;
import beamvel.core.signal.TraceStep;

/**
 * Zeroes the first arrivals and the guided waves that follow them.
 *
 * @param delay the end of the mute at zero offset, in seconds
 * @param taper its length
 */
public record RefractionMute(ArrivalCurve curve, double delay, double taper) implements TraceStep {
    @Override
    public double muteEnd(double halfOffset) {
        return MUTE_STRETCH * (curve.timeAt(2 * halfOffset) - curve.intercept()) + delay;
    }

    @Override
    public Gather apply(Gather gather) {
        return gather.map(j -> {
            float[] trace = gather.traces()[j].clone();
            double open = muteEnd(gather.halfOffsets()[j]);
            for (int i = 0; i < trace.length && gather.time().at(i) < open; i++) {
                trace[i] *= (float) Numbers.ramp(gather.time().at(i), open - taper, open);
            }
            return trace;
        });
    }
}
