package beamvel.core.tomo;

import static beamvel.core.tuning.SolverTuning.LSQR_TOLERANCE;
import static beamvel.core.tuning.SolverTuning.MOST_PRODUCTS;

import beamvel.core.Numbers;
import beamvel.core.optim.Evaluation;
import beamvel.core.optim.LineSearch;
import beamvel.core.optim.Lsqr;
import beamvel.core.optim.QuadraticFitSearch;
import beamvel.core.work.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * One Gauss-Newton iteration. LSQR solves Biondi's damped system (equation 15 of the 1-D paper) for the step over the
 * prior's deviations; the line search runs on the linearised offsets (equation 16), and rays confirm its result.
 */
final class GaussNewton {
    private static final LineSearch SEARCH = new QuadraticFitSearch();

    /** Coefficients with their objective. */
    record Result(double[] coefficients, double value) {}

    private final Posterior posterior;
    private final Optimisation options;
    private final double[] start;
    private final TrialModel trial;
    private final double[] deviations;

    private GaussNewton(Posterior posterior, Optimisation options, double[] start) {
        this.posterior = posterior;
        this.options = options;
        this.start = start;
        trial = posterior.trial(start);
        deviations = posterior.model().deviations(start);
    }

    static Plan<Result> iterate(Posterior posterior, Optimisation options, double[] start) {
        GaussNewton iteration = new GaussNewton(posterior, options, start);
        return Plan.ask(ProductPass.gradient(iteration.trial, options.curvature()))
                .then(iteration::solve);
    }

    private Plan<Result> solve(ProductPass.Products first) {
        double[] grid = trial.logVelocity().values();
        double value = first.misfit() + posterior.penalty(start, grid);
        Lsqr.Products right = join(
                first,
                posterior.anchors().shortfalls(grid),
                Numbers.tabulate(start.length, i -> -start[i] / deviations[i]));
        return Lsqr.solve((model, data) -> multiply(first.data(), model, data), right, MOST_PRODUCTS, LSQR_TOLERANCE)
                .then(solution -> search(
                        Numbers.times(deviations, solution), value, -Numbers.dot(right.backProjection(), solution)));
    }

    /** The data vector holds the beams of each unit, then the anchors, then the prior. */
    private Plan<Lsqr.Products> multiply(double[][] shape, double[] model, double[] data) {

        double[] change = posterior.model().apply(Numbers.times(deviations, model));
        double[][] byUnit = new double[shape.length][];
        int at = 0;
        for (int unit = 0; unit < shape.length; unit++) {
            byUnit[unit] = Arrays.copyOfRange(data, at, at + shape[unit].length);
            at += shape[unit].length;
        }
        int priorAt = data.length - model.length;
        double[] anchors = Numbers.plus(
                Arrays.copyOfRange(data, at, priorAt), 1, posterior.anchors().apply(change));
        double[] prior = Numbers.plus(Arrays.copyOfRange(data, priorAt, data.length), 1, model);
        return Plan.ask(new ProductPass(trial, options.curvature(), trial.change(change), byUnit))
                .map(products -> join(products, anchors, prior));
    }

    private Lsqr.Products join(ProductPass.Products beams, double[] anchors, double[] prior) {
        List<double[]> parts = new ArrayList<>(List.of(beams.data()));
        parts.add(anchors);
        parts.add(prior);
        return new Lsqr.Products(
                Numbers.concatenate(parts),
                Numbers.plus(prior, 1, Numbers.times(deviations, posterior.backProject(beams, anchors))));
    }

    private Plan<Result> search(double[] direction, double value, double slope) {
        if (!(slope < 0)) {
            return Plan.done(new Result(start, value));
        }
        DoubleFunction<double[]> along = step -> Numbers.plus(start, step, direction);
        DoubleFunction<Plan<LineSearch.Trial>> tracedSearch =
                first -> SEARCH.search(step -> posterior.value(along.apply(step)), value, slope, first);
        Function<LineSearch.Trial, Result> result = best -> new Result(along.apply(best.step()), best.value());
        if (!options.linearisedSearch()) {
            return tracedSearch.apply(1).map(result);
        }
        double[] change = posterior.model().apply(direction);
        DoubleFunction<Plan<Double>> linearised =
                step -> Plan.ask(new MisfitPass(trial, trial.change(Numbers.times(step, change))))
                        .map(misfit -> misfit.value()
                                + posterior.penalty(
                                        along.apply(step),
                                        Numbers.plus(trial.logVelocity().values(), step, change)));
        // Tracing with derivatives costs nothing extra when the step is accepted: the next iteration needs them.
        DoubleFunction<Plan<Double>> traced =
                step -> posterior.evaluate(along.apply(step)).map(Evaluation::value);
        return SEARCH.search(linearised, value, slope, 1)
                .then(guess -> traced.apply(guess.step())
                        .then(found -> value - found >= 0.5 * (value - guess.value())
                                ? Plan.done(new LineSearch.Trial(guess.step(), found))
                                : tracedSearch.apply(guess.step() / 2)))
                .map(result);
    }
}
