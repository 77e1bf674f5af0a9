package beamvel.core.land;

import beamvel.core.Gather;
import beamvel.core.signal.TraceStep;

/** Evens out amplitudes within a window of so many seconds, and with them the stations' coupling. */
public record AutomaticGain(double window) implements TraceStep {
    @Override
    public Gather apply(Gather gather) {
        return gather.map(j -> {
            float[] trace = gather.traces()[j].clone();
            double[] power = Traces.localPower(
                    trace, (int) Math.ceil(window / 2 / gather.time().step()));
            for (int i = 0; i < trace.length; i++) {
                trace[i] = power[i] > 0 ? (float) (trace[i] / Math.sqrt(power[i])) : 0;
            }
            return trace;
        });
    }
}
