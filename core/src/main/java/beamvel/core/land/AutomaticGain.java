package beamvel.core.land;

import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.TraceStep;

/** Evens out amplitudes within a window of so many seconds, and with them the stations' coupling. */
public record AutomaticGain(double window) implements TraceStep {
    @Override
    public Gather apply(Gather gather) {
        int block = (int) Math.ceil(window / 6 / gather.time().step());
        return gather.map(j -> {
            double[] power = Traces.blockPower(gather.traces()[j], block);
            float[] even = new float[gather.time().count()];
            Traces.addScaled(
                    even,
                    gather.traces()[j],
                    Numbers.tabulate(power.length, b -> power[b] > 0 ? 1 / Math.sqrt(power[b]) : 0),
                    block);
            return even;
        });
    }
}
