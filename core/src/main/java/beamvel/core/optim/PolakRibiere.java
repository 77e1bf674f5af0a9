package beamvel.core.optim;

import beamvel.core.Numbers;
import beamvel.core.work.Plan;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/** Nonlinear conjugate gradients, with β = max(0, gᵀ(g − g₀) / g₀ᵀg₀). */
public final class PolakRibiere {
    private PolakRibiere() {}

    /**
     * All that the next iteration needs.
     *
     * @param step the step to try first along {@code direction}
     * @param stalled true when not even steepest descent lowered the objective
     */
    public record State(Evaluation at, double[] direction, double step, boolean stalled) {}

    /** Starts with steepest descent; the first trial changes no variable by more than {@code firstChange}. */
    public static State start(Evaluation at, double firstChange) {
        double steepest = Numbers.maxAbs(at.gradient());
        return new State(
                at, Numbers.times(-1, at.gradient()), steepest > 0 ? firstChange / steepest : 0, steepest == 0);
    }

    public static Plan<State> iterate(State state, Objective objective, LineSearch lineSearch) {
        Evaluation at = state.at();
        double slope = Numbers.dot(at.gradient(), state.direction());
        if (!(slope < 0)) {
            return Plan.done(restart(state));
        }
        DoubleFunction<double[]> along = step -> Numbers.plus(at.point(), step, state.direction());
        return lineSearch
                .search(step -> objective.value(along.apply(step)), at.value(), slope, state.step())
                .then(trial -> trial.step() == 0
                        ? Plan.done(restart(state))
                        : objective
                                .evaluate(along.apply(trial.step()))
                                .map(next -> turn(state, next, trial.step() * slope)));
    }

    private static State restart(State state) {
        double[] steepest = Numbers.times(-1, state.at().gradient());
        return new State(state.at(), steepest, state.step(), Arrays.equals(steepest, state.direction()));
    }

    private static State turn(State state, Evaluation next, double lastFall) {
        double[] before = state.at().gradient();
        double[] now = next.gradient();
        double beta = Math.max(0, (Numbers.dot(now, now) - Numbers.dot(now, before)) / Numbers.dot(before, before));
        double[] direction = Numbers.plus(Numbers.times(-1, now), beta, state.direction());
        if (!(Numbers.dot(now, direction) < 0)) {
            direction = Numbers.times(-1, now);
        }
        double slope = Numbers.dot(now, direction);
        // Expect the same first-order fall as in the last iteration.
        return new State(next, direction, slope < 0 ? lastFall / slope : 0, slope == 0);
    }
}
