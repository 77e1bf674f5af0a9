package beamvel.core.waveform;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.optim.Evaluation;

/**
 * What is known of velocity before the waveforms are fitted. It adds μ mean (A δ / σ)² to the misfit, where δ is the
 * departure of log velocity from the start and A averages in depth.
 *
 * @param sigma the standard deviation of averaged log velocity
 * @param averaging the standard deviation of A, in metres
 * @param weight μ, as a multiple of the misfit at the outset: the worse the physics fit, the less they may change
 */
public record StartPrior(Grid logVelocity, Grid sigma, double averaging, double weight) {
    /** The term and its gradient, with μ = 1, for a departure on a grid. */
    Evaluation evaluate(Grid departure) {
        int rows = departure.down().count();
        int passes =
                (int) Math.rint(2 * Numbers.square(averaging / departure.down().step()));
        double[] precision = Grid.of(
                        departure.along(), departure.down(), (x, z) -> 1 / Numbers.square(sigma.sample(x, z)))
                .values();
        double[] averaged = average(departure.values(), rows, passes);
        double[] weighted = Numbers.times(1.0 / precision.length, Numbers.times(precision, averaged));
        return new Evaluation(
                departure.values(), Numbers.dot(weighted, averaged), Numbers.times(2, average(weighted, rows, passes)));
    }

    /** Passes of [1 2 1] in depth, which is its own transpose. */
    private static double[] average(double[] values, int rows, int passes) {
        double[] smooth = values;
        for (int pass = 0; pass < passes; pass++) {
            double[] rough = smooth;
            smooth = new double[rough.length];
            for (int top = 0; top < rough.length; top += rows) {
                for (int i = top; i < top + rows; i++) {
                    smooth[i] = 0.5 * rough[i]
                            + 0.25 * (rough[Math.max(top, i - 1)] + rough[Math.min(top + rows - 1, i + 1)]);
                }
            }
        }
        return smooth;
    }
}
