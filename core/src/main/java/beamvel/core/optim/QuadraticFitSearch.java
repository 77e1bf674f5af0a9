package beamvel.core.optim;

import beamvel.core.Numbers;
import beamvel.core.work.Plan;
import java.util.function.DoubleFunction;

/**
 * Biondi's line search: fit a parabola to the value and slope at the start and to the latest trial, try its vertex,
 * and repeat until the vertex stays where it is.
 */
public final class QuadraticFitSearch implements LineSearch {
    private static final int MOST_TRIALS = 8;

    /** A vertex this near the trial would gain under a tenth of the fall, which is not worth the rays. */
    private static final double NEAR_ENOUGH = 0.3;

    private record Search(int trials, double next, Trial best, boolean settled) {}

    @Override
    public Plan<Trial> search(DoubleFunction<Plan<Double>> function, double value, double slope, double firstStep) {
        return Plan.repeat(
                        new Search(0, firstStep, new Trial(0, value), false),
                        search -> !search.settled() && search.trials() < MOST_TRIALS,
                        search -> function.apply(search.next()).map(found -> fit(search, found, value, slope)))
                .map(Search::best);
    }

    private static Search fit(Search search, double found, double value, double slope) {
        double step = search.next();
        boolean better = Double.isFinite(found) && found < search.best().value();
        double vertex = Double.isFinite(found) ? Parabola.minimum(value, slope, step, found) : 0;
        double next = Numbers.clamp(vertex, 0.1 * step, 4 * step);
        boolean settled = better
                ? Math.abs(next - step) < NEAR_ENOUGH * step
                : search.best().step() > 0;
        return new Search(search.trials() + 1, next, better ? new Trial(step, found) : search.best(), settled);
    }
}
