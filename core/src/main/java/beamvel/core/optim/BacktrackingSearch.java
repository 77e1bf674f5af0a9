package beamvel.core.optim;

import beamvel.core.work.Plan;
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

    private record Search(int trials, double next, Trial best, boolean backed, boolean settled) {}

    @Override
    public Plan<Trial> search(DoubleFunction<Plan<Double>> function, double value, double slope, double firstStep) {
        return Plan.repeat(
                        new Search(0, firstStep, new Trial(0, value), false, false),
                        search -> !search.settled() && search.trials() < MOST_TRIALS,
                        search -> function.apply(search.next()).map(found -> judge(search, found, value, slope)))
                .map(Search::best);
    }

    private static Search judge(Search search, double found, double value, double slope) {
        double step = search.next();
        int trials = search.trials() + 1;
        if (!Double.isFinite(found)) {
            return new Search(
                    trials, 0.3 * step, search.best(), true, search.best().step() > 0);
        }
        boolean better = found < search.best().value();
        Trial best = better ? new Trial(step, found) : search.best();
        double vertex = Parabola.minimum(value, slope, step, found);
        if (found > value + FAIR_SHARE * slope * step) {
            return new Search(
                    trials,
                    Math.max(0.1 * step, vertex),
                    best,
                    true,
                    search.best().step() > 0);
        }
        boolean lengthen = better && !search.backed() && vertex > FAR_TOO_SHORT * step;
        return new Search(trials, Math.min(4 * step, vertex), best, search.backed(), !lengthen);
    }
}
