package beamvel.core.dso;

import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.GatherSource;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.wave.Wavelet;
import java.util.ArrayList;
import java.util.List;

/** Derives the bands, bounds, mute and weights from the source, the geometry and the start. */
public final class DsoPlanner {
    /** The last band ends where the source has fallen to this share of its peak: 2.4 times a Ricker's frequency. */
    private static final double WEAKEST = 0.05;

    /** The bands that update the velocity, as shares of the last. Low ones are cheap and forgive larger errors. */
    private static final double[] BANDS = {0.3, 0.5, 0.75};

    /** A band with fewer wavelengths along the spread shows too little moveout, and the damping would steer. */
    private static final double LEAST_WAVELENGTHS = 7;

    /** σ in wavelengths. Loose ties keep the minimum broad at first, and firm ones make it sharp at the end. */
    private static final double[] COUPLINGS = {1.5, 4, 6};

    /** For the images, which should show how the shots still differ. */
    private static final double IMAGE_COUPLING = 2;

    /** λ². More biases the velocity, since the damping's own cost depends on it; less slows the inner solve. */
    private static final double DAMPING = 0.0005;

    /** Knots of the velocity, in wavelengths at the top of a band. */
    private static final double KNOT_WAVELENGTHS = 3;

    /** The direct wave ends within this many periods of the top of the band. */
    private static final double PULSE_PERIODS = 3;

    /** A mute a little slower than the direct wave also removes post-critical reflections. */
    private static final double MUTE_SHARE = 0.9;

    /** Beds that dip reflect from outside the spread, by this share of it. */
    private static final double APERTURE_SHARE = 0.1;

    private static final int SAMPLED_SHOTS = 8;

    private DsoPlanner() {}

    /** The gathers are those of the shots, with traces in the order of their layouts. */
    public static DifferentialSemblance plan(
            Axis time, List<ShotLayout> shots, GatherSource gathers, DsoOptions options) {
        Wavelet wavelet = options.wavelet();
        double sourceTop = wavelet.highest(WEAKEST);
        // The filters end at 1.6 times a band's top, which must stay near the traces' Nyquist frequency.
        double top = Math.min(
                options.highest().orElse(sourceTop),
                0.35 / Math.max(time.step(), wavelet.time().step()));
        double spread = DifferentialSemblance.spreadOf(shots);
        double aperture = APERTURE_SHARE * spread;
        Grid start = start(time.last() - wavelet.peakTime(), shots, aperture, top, options);
        double least = StrictMath.exp(Numbers.quantile(start.values(), 0));
        double most = StrictMath.exp(Numbers.quantile(start.values(), 1));
        double slowest = options.slowest().orElse(0.8 * least);
        double fastest = options.fastest().orElse(Math.max(1.2 * most, Math.min(7000, 2.2 * most)));
        if (!(slowest < least && most < fastest)) {
            throw new BadInputException(
                    Text.format(
                            "the start runs from %.0f to %.0f m/s, which is not inside the bounds of %.0f and %.0f m/s.",
                            least, most, slowest, fastest),
                    "Lower dso.slowest, raise dso.fastest, or change the start.");
        }
        double surface =
                options.start().applyAsDouble(shots.get(shots.size() / 2).source(), 0);
        Mute mute = new Mute(
                options.muteVelocity().orElse(MUTE_SHARE * surface),
                options.muteDelay().orElse(wavelet.peakTime() + PULSE_PERIODS / top));
        return new DifferentialSemblance(
                time,
                shots,
                wavelet,
                mute,
                amplitude(time, shots, gathers, mute, top),
                start,
                slowest,
                fastest,
                aperture,
                stages(top, spread, surface, options));
    }

    private static List<DsoStage> stages(double top, double spread, double velocity, DsoOptions options) {
        double damping = DAMPING * Numbers.square(options.damping());
        DsoStage images = new DsoStage(
                top,
                IMAGE_COUPLING * velocity / top * options.coupling(),
                damping,
                KNOT_WAVELENGTHS * velocity / top,
                0);
        List<DsoStage> stages = new ArrayList<>(List.of(images));
        for (int band = 0; band < BANDS.length; band++) {
            double frequency = Numbers.clamp(
                    LEAST_WAVELENGTHS * velocity / spread, BANDS[band] * top, BANDS[BANDS.length - 1] * top);
            stages.add(new DsoStage(
                    frequency,
                    COUPLINGS[band] * velocity / frequency * options.coupling(),
                    damping,
                    KNOT_WAVELENGTHS * velocity / frequency,
                    options.iterations()));
        }
        stages.add(images);
        return stages;
    }

    /** The log of the start, deep enough for a model that proves half as fast again. */
    private static Grid start(
            double duration, List<ShotLayout> shots, double aperture, double top, DsoOptions options) {
        double middle = shots.get(shots.size() / 2).source();
        double depth = 0;
        for (int i = 0; i < 100; i++) {
            depth += options.start().applyAsDouble(middle, depth) * Math.max(duration, 1 / top) / 200;
        }
        double step = Math.max(options.start().applyAsDouble(middle, 0) / (2 * top), depth / 400);
        Axis down = Axis.covering(0, 1.5 * depth, step);
        Axis along = Axis.covering(
                shots.stream().mapToDouble(ShotLayout::left).min().orElseThrow() - aperture,
                shots.stream().mapToDouble(ShotLayout::right).max().orElseThrow() + aperture,
                2 * step);
        // A start with sharp steps would reflect, and Born modelling wants a background that does not.
        Grid whole = Grid.of(
                        along, down, (x, z) -> StrictMath.log(options.start().applyAsDouble(x, z)))
                .smoothed(2 * step, 1.5 * step);
        if (!options.layered()) {
            return whole;
        }
        return new Grid(
                new Axis(1, middle, along.step()),
                down,
                Numbers.tabulate(
                        down.count(),
                        row -> Numbers.median(Numbers.tabulate(along.count(), column -> whole.get(column, row)))));
    }

    /** The RMS of what the mute leaves of a few shots. */
    private static double amplitude(Axis time, List<ShotLayout> shots, GatherSource gathers, Mute mute, double top) {
        double squares = 0;
        long count = 0;
        double last = time.last() - 2 / (BANDS[0] * top);
        for (int shot = 0; shot < shots.size(); shot += Math.max(1, shots.size() / SAMPLED_SHOTS)) {
            float[][] traces = gathers.read(shot).traces();
            for (int j = 0; j < traces.length; j++) {
                for (int i = time.nearest(mute.timeAt(shots.get(shot).offset(j))); time.at(i) < last; i++, count++) {
                    squares += Numbers.square(traces[j][i]);
                }
            }
        }
        if (!(squares > 0)) {
            throw new BadInputException(
                    Text.format(
                            "nothing is left of the traces between the mute (%.3f s + offset / %.0f m/s) and their end at %.3f s.",
                            mute.delay(), mute.velocity(), time.last()),
                    "Raise dso.mute-velocity, lower dso.mute-delay, or check the source's frequency.");
        }
        return Math.sqrt(squares / count);
    }
}
