package beamvel.core.tomo;

import static beamvel.core.tuning.SolverTuning.SPECTRUM_TIMES;
import static beamvel.core.tuning.SolverTuning.TREND_TOLERANCE;
import static beamvel.core.tuning.SolverTuning.WATER_SHARES;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.model.Trend;
import beamvel.core.model.VelocityProfile;
import beamvel.core.work.Team;
import java.util.stream.IntStream;

/**
 * The beams' weight by zero-offset time and RMS velocity, over the whole line. A scan over it gives the start.
 *
 * @param weights along: time; down: the logarithm of velocity
 */
public record VelocitySpectrum(Grid weights) {
    private static final Axis LOG_VELOCITIES = Axis.covering(StrictMath.log(200) - 1.5, StrictMath.log(9000), 0.01);

    static VelocitySpectrum of(BeamGroup block, double duration) {
        Grid weights = Grid.zeros(new Axis(SPECTRUM_TIMES + 1, 0, duration / SPECTRUM_TIMES), LOG_VELOCITIES);
        for (int i = 0; i < block.beams.size(); i++) {
            Beam beam = block.beams.get(i);
            weights.deposit(beam.zeroOffsetTime(), StrictMath.log(beam.rmsVelocity()), block.weights[i]);
        }
        return new VelocitySpectrum(weights);
    }

    VelocitySpectrum plus(VelocitySpectrum other) {
        return new VelocitySpectrum(weights.with(Numbers.plus(weights.values(), 1, other.weights.values())));
    }

    /**
     * The trend that collects the most weight, or {@code fallback} where there are no beams. The scan is over the share
     * of the record that is water, the rise of log velocity below it, and the surface velocity.
     */
    Trend bestTrend(double slowest, Trend fallback) {
        Grid smooth = smooth();
        return Team.each(WATER_SHARES.size(), i -> bestBelow(WATER_SHARES.get(i), smooth, slowest, fallback)).stream()
                .reduce((best, next) -> next.score() > best.score() ? next : best)
                .orElseThrow()
                .trend();
    }

    private record Candidate(Trend trend, double score) {}

    private Candidate bestBelow(double waterShare, Grid smooth, double slowest, Trend fallback) {
        double duration = weights.along().last();
        Candidate best = new Candidate(fallback, 0);
        // Trends that differ only in scale have one shape in time, so each shape is computed once.
        for (double rise = 0; rise < 1.8; rise += 0.04) {
            double gradient = 2 * rise / (duration * (1 - waterShare));
            double top = waterShare * duration / 2;
            double[] shape = logRms(new Trend(1, gradient, top).profile(duration));
            for (double surface = slowest; surface < 6500; surface *= 1.01) {
                // Among trends that the data cannot tell apart, take the plainest.
                double score = collect(smooth, shape, surface) * (waterShare > 0 ? 0.93 : 1) * (1 - 0.03 * rise);
                if (score > best.score()) {
                    best = new Candidate(new Trend(surface, gradient, top * surface), score);
                }
            }
        }
        return best;
    }

    /** The best trend, and the depth of the last reflections near it. */
    Background background(double slowest, Trend fallback, double wavelength) {
        Trend trend = bestTrend(slowest, fallback);
        VelocityProfile profile = trend.profile(weights.along().last());
        Grid smooth = smooth();
        double[] shape = logRms(profile);
        double[] found = Numbers.tabulate(shape.length, i -> smooth.get(i, LOG_VELOCITIES.nearest(shape[i])));
        double faint = 0.15 * Numbers.maxAbs(found);
        int last = IntStream.range(0, found.length)
                .filter(i -> found[i] > faint)
                .max()
                .orElse(SPECTRUM_TIMES);
        return new Background(trend, profile.depthAt(weights.along().at(last)) + 2 * wavelength);
    }

    private Grid smooth() {
        // The square root keeps one strong or long reflector from outvoting the others.
        return weights.smoothed(0, 0.01).map(Math::sqrt).smoothed(0, TREND_TOLERANCE);
    }

    private double[] logRms(VelocityProfile profile) {
        return Numbers.tabulate(
                SPECTRUM_TIMES + 1,
                i -> StrictMath.log(profile.rmsAt(weights.along().at(i))));
    }

    private static double collect(Grid smooth, double[] shape, double factor) {
        double shift = StrictMath.log(factor);
        double sum = 0;
        for (int i = 0; i < shape.length; i++) {
            sum += smooth.get(i, LOG_VELOCITIES.nearest(shape[i] + shift));
        }
        return sum;
    }
}
