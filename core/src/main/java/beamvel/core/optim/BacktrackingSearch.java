package beamvel.core.optim;

import beamvel.core.work.Plan;
import beamvel.core.work.StepSearch;
import beamvel.core.work.StepSearch.Trial;
import java.util.function.DoubleFunction;

/**
 * Fletcher's search, as Symes and Kern use it: take the first step that gives a fair share of the promised fall, and
 * otherwise go back to the vertex of a parabola. A step that proves far too short is lengthened.
 */
public final class BacktrackingSearch implements LineSearch {
    private static final int MOST_TRIALS = 6;

    /** Fletcher's ρ. A step that passes lies within 1.5 times the parabola's vertex. */
    private static final double FAIR_SHARE = 0.25;

    /** A vertex this many times farther than an accepted step is worth another trial. */
    private static final double FAR_TOO_SHORT = 2;

    @Override
    public Plan<Trial> search(DoubleFunction<Plan<Double>> function, double value, double slope, double firstStep) {
        return Plan.search(new Search(value, slope, 0, firstStep, new Trial(0, value), false, false), function);
    }

    private record Search(
            double value, double slope, int trials, double proposal, Trial best, boolean backed, boolean isSettled)
            implements StepSearch {
        @Override
        public Search given(double found) {
            if (!Double.isFinite(found)) {
                return next(0.3 * proposal, best, true, best.step() > 0);
            }
            boolean better = found < best.value();
            Trial leader = better ? new Trial(proposal, found) : best;
            double vertex = Parabola.minimum(value, slope, proposal, found);
            if (found > value + FAIR_SHARE * slope * proposal) {
                return next(Math.max(0.1 * proposal, vertex), leader, true, best.step() > 0);
            }
            boolean lengthen = better && !backed && vertex > FAR_TOO_SHORT * proposal;
            return next(Math.min(4 * proposal, vertex), leader, backed, !lengthen);
        }

        private Search next(double step, Trial leader, boolean hasBacked, boolean settled) {
            return new Search(value, slope, trials + 1, step, leader, hasBacked, settled || trials + 1 == MOST_TRIALS);
        }
    }
}
