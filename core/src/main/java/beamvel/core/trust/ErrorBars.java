package beamvel.core.trust;

import static beamvel.core.tuning.TrustTuning.LEAST_SIGMA;
import static beamvel.core.tuning.TrustTuning.MOST_SIGMA;
import static beamvel.core.tuning.TrustTuning.UNCANCELLED;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.model.Ground;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Standard deviations on a coarse grid.
 *
 * @param velocity of velocity averaged over about a wavelength of depth, in per cent
 * @param depth of the depth of a reflector, in metres
 */
public record ErrorBars(Grid velocity, Grid depth) {
    /** σ² = σ₀² + Σ (aₖ sₖ)², over the symptoms sₖ with their calibrated factors aₖ. */
    public static ErrorBars of(Evidence evidence, Ground ground) {
        List<Grid> variances = Team.each(2, i -> variance(evidence, i == 1));
        return of(variances.get(0).map(value -> value + LEAST_SIGMA * LEAST_SIGMA), variances.get(1), ground);
    }

    /**
     * From two variances of velocity. A reflector is misplaced by the integral of the relative error above it, in which
     * systematic errors add up and the others partly cancel.
     */
    public static ErrorBars of(Grid random, Grid systematic, Ground ground) {
        Axis down = random.down();
        Grid depth = Grid.zeros(random.along(), down);
        Team.forEach(random.along().count(), column -> {
            double top = ground.depthAt(random.along().at(column));
            double randomSum = 0;
            double systematicSum = 0;
            for (int row = 1; row < down.count(); row++) {
                double thickness = Numbers.clamp(down.at(row) - top, 0, down.step());
                randomSum += thickness * sigmaAbove(random, column, row);
                systematicSum += thickness * sigmaAbove(systematic, column, row);
                depth.values()[column * down.count() + row] =
                        StrictMath.hypot(UNCANCELLED * randomSum, systematicSum) / 100;
            }
        });
        return new ErrorBars(
                random.with(Numbers.plus(random.values(), 1, systematic.values()))
                        .map(ErrorBars::sigma),
                depth);
    }

    private static double sigmaAbove(Grid variance, int column, int row) {
        return sigma((variance.get(column, row - 1) + variance.get(column, row)) / 2);
    }

    private static double sigma(double variance) {
        return Math.min(MOST_SIGMA, Math.sqrt(variance));
    }

    private static Grid variance(Evidence evidence, boolean systematic) {
        Grid sum = evidence.judged().map(value -> 0);
        for (Symptom symptom : Symptom.values()) {
            if (symptom.systematic == systematic) {
                sum.add(evidence.of(symptom).map(value -> Numbers.square(symptom.factor * value)));
            }
        }
        return sum;
    }

    /** The root of the weighted mean square; infinite without any weight. */
    public static double rms(Grid values, Grid weights) {
        double total = Arrays.stream(weights.values()).reduce(0, Double::sum);
        return total > 0
                ? Math.sqrt(Numbers.dot(
                                weights.values(), values.map(Numbers::square).values())
                        / total)
                : Double.POSITIVE_INFINITY;
    }

    /** The depth down to which a typical midpoint is judged. */
    public static double reach(Grid judged) {
        double[] weights = Numbers.tabulate(
                judged.down().count(),
                row -> IntStream.range(0, judged.along().count())
                        .mapToDouble(column -> judged.get(column, row))
                        .reduce(0, Double::sum));
        double half = Numbers.maxAbs(weights) / 2;
        return judged.down()
                .at(IntStream.range(0, weights.length)
                        .filter(row -> weights[row] > half)
                        .max()
                        .orElse(0));
    }

    /** A sentence on the error to expect in the judged cells. */
    public String describe(Grid judged) {
        double reach = reach(judged);
        double misplaced = rms(depth, row(judged, judged.down().nearest(reach)));
        return Text.format(
                "Down to %.0f m, expect an error of %.1f %% in interval velocity (one standard deviation), and of %s m in the depth of a reflector there.",
                reach,
                rms(velocity, judged),
                misplaced < 10 ? Text.format("%.1f", misplaced) : Text.format("%.0f", misplaced));
    }

    /** A grid with all rows but one set to zero. */
    static Grid row(Grid grid, int row) {
        return grid.with(
                Numbers.tabulate(grid.values().length, i -> i % grid.down().count() == row ? grid.values()[i] : 0));
    }
}
