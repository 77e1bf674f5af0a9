package beamvel.core.optim;

import beamvel.core.Numbers;
import beamvel.core.work.Plan;
import beamvel.core.work.StepSearch;
import beamvel.core.work.StepSearch.Trial;
import java.util.function.DoubleFunction;

/**
 * Biondi's line search: fit a parabola to the value and slope at the start and to the latest trial, try its vertex,
 * and repeat until the vertex stays where it is.
 */
public final class QuadraticFitSearch implements LineSearch {
    private static final int MOST_TRIALS = 8;

    /** A vertex this near the trial would gain under a tenth of the fall, which is not worth the rays. */
    private static final double NEAR_ENOUGH = 0.3;

    @Override
    public Plan<Trial> search(DoubleFunction<Plan<Double>> function, double value, double slope, double firstStep) {
        return Plan.search(new Search(value, slope, 0, firstStep, new Trial(0, value), false), function);
    }

    private record Search(double value, double slope, int trials, double proposal, Trial best, boolean isSettled)
            implements StepSearch {
        @Override
        public Search given(double found) {
            boolean better = Double.isFinite(found) && found < best.value();
            double vertex = Double.isFinite(found) ? Parabola.minimum(value, slope, proposal, found) : 0;
            double next = Numbers.clamp(vertex, 0.1 * proposal, 4 * proposal);
            boolean settled = better ? Math.abs(next - proposal) < NEAR_ENOUGH * proposal : best.step() > 0;
            return new Search(
                    value,
                    slope,
                    trials + 1,
                    next,
                    better ? new Trial(proposal, found) : best,
                    settled || trials + 1 == MOST_TRIALS);
        }
    }
}
