package beamvel.core.waveform;

import beamvel.core.Axis;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.ray.Medium;
import beamvel.core.tuning.RefineTuning;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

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

    /** Velocity may rise this far above the start's fastest. */
    private static final double HEADROOM = 1.12;

    /** For the velocities that a record of this duration reaches under the line. */
    public static BandDesign of(Medium medium, Line line, double peak, double dominant, double duration) {
        List<Double> places =
                Arrays.stream(line.spread(9)).mapToObj(i -> line.positions()[i]).toList();
        double depth = Numbers.median(places.stream()
                .mapToDouble(x -> medium.profileAt(x).depthAt(0.85 * duration))
                .toArray());
        int rows = 1 + medium.squaredSlowness().down().nearest(depth);
        DoubleSummaryStatistics velocities = places.stream()
                .flatMapToDouble(x -> Arrays.stream(medium.velocitiesAt(x), 0, rows))
                .summaryStatistics();
        return new BandDesign(
                peak,
                dominant,
                velocities.getMin() / (RefineTuning.CELLS_PER_WAVELENGTH * peak),
                depth,
                HEADROOM * velocities.getMax(),
                duration,
                Numbers.median(places.stream()
                        .mapToDouble(x -> medium.velocitiesAt(x)[0])
                        .toArray()));
    }

    /** The least distance between the shots that are used. */
    public double shotSpacing(double cable) {
        return Math.min(
                RefineTuning.SHOT_SPACING * RefineTuning.CELLS_PER_WAVELENGTH * cell,
                cable / RefineTuning.LEAST_SHOTS_PER_CABLE);
    }

    double timeStep() {
        return COURANT * cell / fastest;
    }

    int stepsPerSample() {
        return (int) Math.max(1, 1 / (SAMPLES_PER_PERIOD * peak * timeStep()));
    }

    /** The times of the band's traces. The first is that of step 0. */
    public Axis samples() {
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

    /** The same for a trace that is muted until a time. */
    double[] gain(double offset, double open) {
        Axis samples = samples();
        return open <= 0
                ? gain(offset)
                : Numbers.times(
                        gain(offset),
                        Numbers.tabulate(samples.count(), k -> Numbers.ramp((samples.at(k) - open) * peak, 0, 0.7)));
    }

    /** About the heap of one shot's gradient: its field at every sample. */
    public double shotBytes(double cable) {
        return (cable + 2 * margin()) / cell * rows().count() * (samples().count() + 20) * Float.BYTES;
    }

    /** The cell updates of one shot with a cable of this length. */
    public double updates(double cable) {
        return (cable + 2 * margin()) / cell * rows().count() * duration / timeStep();
    }
}
