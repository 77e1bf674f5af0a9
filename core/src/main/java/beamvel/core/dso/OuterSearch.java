package beamvel.core.dso;

import beamvel.core.Numbers;
import beamvel.core.optim.BacktrackingSearch;
import beamvel.core.optim.Evaluation;
import beamvel.core.optim.Objective;
import beamvel.core.optim.PolakRibiere;
import beamvel.core.work.Plan;
import java.util.Arrays;
import java.util.List;

/**
 * Polak-Ribière iterations on the velocity, stopped wherever they need a value or a gradient. A line search is not
 * stored: it is run again from the values that it has been given, which lets a checkpoint fall in its middle.
 *
 * @param optimiser empty until the stage's first gradient is known
 * @param point the velocity variables that are being evaluated
 * @param trials the values that this iteration's line search has been given
 * @param accepted the reflectivities of the optimiser's point
 * @param best those of the best trial
 * @param history the objective at the start of the stage and after each iteration
 */
public record OuterSearch(
        List<PolakRibiere.State> optimiser,
        double[] point,
        double[] trials,
        float[][] accepted,
        float[][] best,
        double[] history) {

    /** The stage ends when this many iterations together gain less than {@link #TOLERANCE} of the objective. */
    private static final int PATIENCE = 3;

    private static final double TOLERANCE = 0.005;

    /** What the search needs next. */
    enum Need {
        VALUE,
        GRADIENT,
        /** An iteration has ended. */
        NOTHING
    }

    record Next(OuterSearch search, Need need) {}

    static OuterSearch at(double[] point, float[][] guess) {
        return new OuterSearch(List.of(), point, new double[0], guess, Floats.NONE, new double[0]);
    }

    double[] acceptedPoint() {
        return optimiser.isEmpty() ? point : optimiser.get(0).at().point();
    }

    boolean converged(int mostIterations) {
        int done = history.length - 1;
        return optimiser.get(0).stalled()
                || done >= mostIterations
                || (done >= PATIENCE && history[done - PATIENCE] - history[done] < TOLERANCE * history[done]);
    }

    /** Takes the outcome of the inner solve at {@link #point}. */
    OuterSearch given(double value, float[][] reflectivity) {
        boolean better = Arrays.stream(trials).allMatch(earlier -> value < earlier);
        return new OuterSearch(optimiser, point, with(trials, value), accepted, better ? reflectivity : best, history);
    }

    /** Takes the gradient at the best trial, which ends an iteration or, at a stage's start, prepares the first. */
    OuterSearch given(double[] gradient, VelocitySpace space) {
        Evaluation at = new Evaluation(point, Arrays.stream(trials).min().orElseThrow(), gradient);
        PolakRibiere.State state = optimiser.isEmpty()
                ? PolakRibiere.start(at, space.firstChange(gradient))
                : new Script(space, List.of(at)).run();
        return ended(state, best);
    }

    private OuterSearch ended(PolakRibiere.State state, float[][] reflectivity) {
        return new OuterSearch(
                List.of(state),
                state.at().point(),
                new double[0],
                reflectivity,
                Floats.NONE,
                with(history, state.at().value()));
    }

    Next next(VelocitySpace space) {
        if (optimiser.isEmpty()) {
            return new Next(this, Need.GRADIENT);
        }
        Script script = new Script(space, List.of());
        PolakRibiere.State state = script.run();
        return script.need == Need.NOTHING
                ? new Next(ended(state, accepted), Need.NOTHING)
                : new Next(new OuterSearch(optimiser, script.wanted, trials, accepted, best, history), script.need);
    }

    private static double[] with(double[] values, double last) {
        return Numbers.concatenate(List.of(values, new double[] {last}));
    }

    /** An objective that answers from what is known, and notes the first question that it cannot answer. */
    private final class Script implements Objective {
        private final VelocitySpace space;
        private final List<Evaluation> known;
        private int answered;
        private Need need = Need.NOTHING;
        private double[] wanted = point;

        Script(VelocitySpace space, List<Evaluation> known) {
            this.space = space;
            this.known = known;
        }

        PolakRibiere.State run() {
            return PolakRibiere.iterate(optimiser.get(0), this, new BacktrackingSearch())
                    .now();
        }

        @Override
        public Plan<Double> value(double[] at) {
            if (space.isTooFar(acceptedPoint(), at)) {
                return Plan.done(Double.NaN);
            }
            if (answered < trials.length) {
                return Plan.done(trials[answered++]);
            }
            note(Need.VALUE, at);
            return Plan.done(Double.NaN);
        }

        @Override
        public Plan<Evaluation> evaluate(double[] at) {
            if (known.isEmpty()) {
                note(Need.GRADIENT, at);
                return Plan.done(optimiser.get(0).at());
            }
            return Plan.done(known.get(0));
        }

        private void note(Need what, double[] at) {
            if (need == Need.NOTHING) {
                need = what;
                wanted = at;
            }
        }
    }
}
