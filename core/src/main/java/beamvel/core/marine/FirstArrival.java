package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.NOMINAL_WATER;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;

/**
 * The first clear arrival on the nearest traces, whichever way it came. Its times count from that of a wave through the
 * water, and are medians over the traces.
 *
 * @param onset where it leaves the noise
 * @param peak of its envelope
 */
record FirstArrival(double onset, double peak) {
    /** Shares of the trace's peak that an arrival must reach, and of the arrival's peak at which it begins. */
    private static final double CLEAR = 0.15;

    private static final double BEGUN = 0.08;

    static FirstArrival of(Gather nearest, double frequency) {
        Envelopes envelopes = new Envelopes(nearest, frequency);
        Axis time = nearest.time();
        double[] onsets = new double[nearest.fold()];
        double[] peaks = new double[nearest.fold()];
        for (int j = 0; j < onsets.length; j++) {
            double peak = envelopes
                    .firstPeak(j, 0, CLEAR * Numbers.maxAbs(envelopes.of(j)), 1 / frequency)
                    .orElse(time.last());
            int i = time.nearest(peak - 2 / frequency);
            while (i < time.nearest(peak) && Math.abs(nearest.traces()[j][i]) < BEGUN * envelopes.at(j, peak)) {
                i++;
            }
            onsets[j] = time.at(i - 1) - envelopes.offset(j) / NOMINAL_WATER;
            peaks[j] = peak - envelopes.offset(j) / NOMINAL_WATER;
        }
        return new FirstArrival(Numbers.median(onsets), Numbers.median(peaks));
    }
}
