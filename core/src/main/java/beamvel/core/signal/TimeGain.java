package beamvel.core.signal;

import beamvel.core.Axis;
import beamvel.core.Gather;

/** Multiplies samples by a power of time. A gain that followed the amplitudes more closely would make multiples as strong as primaries. */
public record TimeGain(double power) implements TraceStep {
    @Override
    public Gather apply(Gather gather) {
        Axis time = gather.time();
        float[] gain = new float[time.count()];
        for (int i = 0; i < gain.length; i++) {
            gain[i] = time.at(i) > 0 ? (float) StrictMath.pow(time.at(i) / time.last(), power) : 0;
        }
        return gather.map(j -> {
            float[] trace = gather.traces()[j].clone();
            for (int i = 0; i < trace.length; i++) {
                trace[i] *= gain[i];
            }
            return trace;
        });
    }
}
