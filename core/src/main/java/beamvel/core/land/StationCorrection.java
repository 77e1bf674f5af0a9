package beamvel.core.land;

import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.TraceStep;

/**
 * Moves each trace from its stations to the floating datum, and turns those of reversed stations over.
 *
 * @param advance the usual trace's shift
 */
public record StationCorrection(Corrections sources, Corrections receivers, double advance) implements TraceStep {
    /**
     * For each station of one kind.
     *
     * @param shifts the seconds by which its traces are made earlier
     * @param signs −1 if it is reversed, or 1
     */
    public record Corrections(double[] shifts, int[] signs) {
        Corrections plus(double[] more) {
            return new Corrections(Numbers.plus(shifts, 1, more), signs);
        }
    }

    @Override
    public Gather apply(Gather gather) {
        return gather.map(j -> {
            int source = gather.sources()[j].index();
            int receiver = gather.receivers()[j].index();
            return Traces.advanced(
                    gather.traces()[j],
                    (sources.shifts[source] + receivers.shifts[receiver])
                            / gather.time().step(),
                    sources.signs[source] * receivers.signs[receiver]);
        });
    }
}
