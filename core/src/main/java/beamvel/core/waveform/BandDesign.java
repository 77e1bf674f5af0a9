package beamvel.core.waveform;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.tuning.RefineTuning;

/**
 * One band, and the grid on which it is modelled.
 *
 * @param peak the frequency of the band's Ricker wavelet, in Hz
 * @param dominant that of the traces
 * @param cell the grid's step in both directions, in metres
 * @param depth the bottom of the model that is inverted
 * @param fastest the highest velocity that the time step allows
 * @param duration of the record
 * @param surfaceVelocity that of the direct wave
 */
public record BandDesign(
        double peak,
        double dominant,
        double cell,
        double depth,
        double fastest,
        double duration,
        double surfaceVelocity) {
    /** The absorbing cells on each side. */
    static final int SPONGE = 22;

    /** v Δt / Δx. The stencil alone is stable up to 0.55, and density takes some of that. */
    private static final double COURANT = 0.5;

    /** The wavelet begins so many of its periods before its peak. */
    private static final double LEAD = 1.2;

    /** Products of two fields of the band are summed without aliasing at this rate. */
    private static final double SAMPLES_PER_PERIOD = 6;

    double timeStep() {
        return COURANT * cell / fastest;
    }

    int stepsPerSample() {
        return (int) Math.max(1, 1 / (SAMPLES_PER_PERIOD * peak * timeStep()));
    }

    /** The times of the band's traces. The first is that of step 0. */
    Axis samples() {
        return Axis.covering(-LEAD / peak, duration, stepsPerSample() * timeStep());
    }

    /** With a sponge above the surface and below the bottom. */
    Axis rows() {
        int count = 2 * SPONGE + (int) Math.ceil(depth / cell);
        return new Axis((count + StepKernel.LANES - 1) / StepKernel.LANES * StepKernel.LANES, -SPONGE * cell, cell);
    }

    /** A shot's grid reaches so far beyond its stations. */
    double margin() {
        return (SPONGE + StepKernel.REACH) * cell + 0.15 * depth;
    }

    double wavelet(double time) {
        double phase = Numbers.square(Math.PI * peak * time);
        return (1 - 2 * phase) * StrictMath.exp(-phase);
    }

    /**
     * The weight of each sample at an offset. It lifts the reflections, lowers the direct wave, and fades at both ends,
     * where the record cuts the wavelets.
     */
    double[] gain(double offset) {
        Axis samples = samples();
        double direct = Math.abs(offset) / surfaceVelocity;
        return Numbers.tabulate(samples.count(), k -> {
            double time = samples.at(k);
            double apart = Numbers.ramp(Math.abs(time - direct) * peak, 0.5, 1.2);
            return time
                    * Numbers.ramp(time * peak, 0.5, 1.5)
                    * Numbers.ramp((duration - time) * peak, 0.5, 1.2)
                    * (1 - (1 - RefineTuning.DIRECT_WEIGHT) * (1 - apart));
        });
    }

    /** The cell updates of one shot with a cable of this length. */
    public double updates(double cable) {
        return (cable + 2 * margin()) / cell * rows().count() * duration / timeStep();
    }
}
