package beamvel.core.inverse;

import static beamvel.core.tuning.SolverTuning.LSQR_TOLERANCE;
import static beamvel.core.tuning.SolverTuning.MOST_PRODUCTS;

import beamvel.core.Numbers;
import beamvel.core.model.EarthState;
import beamvel.core.optim.Evaluation;
import beamvel.core.optim.LineSearch;
import beamvel.core.optim.Lsqr;
import beamvel.core.optim.QuadraticFitSearch;
import beamvel.core.work.Plan;
import beamvel.core.work.StepSearch;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * One Gauss-Newton iteration on a list of terms. LSQR solves Biondi's damped system (equation 15 of the 1-D paper) for
 * the step over the prior's deviations. The line search may run on the linearised residuals (equation 16), and the
 * terms themselves then confirm its result.
 */
public final class GaussNewton {
    private static final LineSearch SEARCH = new QuadraticFitSearch();

    /** Coefficients with their objective. */
    public record Result(double[] coefficients, double value) {}

    private final Posterior posterior;
    private final EarthState start;
    private final Posterior.Linear linear;
    private final double[] deviations;

    private GaussNewton(Posterior posterior, EarthState start, Posterior.Linear linear) {
        this.posterior = posterior;
        this.start = start;
        this.linear = linear;
        deviations = posterior.model().deviations(start.coefficients());
    }

    public static Plan<Result> iterate(Posterior posterior, boolean linearisedSearch, double[] coefficients) {
        EarthState start = posterior.model().at(coefficients);
        return posterior
                .linearise(start)
                .then(linear -> new GaussNewton(posterior, start, linear).solve(linearisedSearch));
    }

    private Plan<Result> solve(boolean linearisedSearch) {
        Lsqr.Products right = new Lsqr.Products(
                Numbers.concatenate(linear.terms().stream()
                        .map(DataTerm.Linearisation::shortfalls)
                        .toList()),
                Numbers.times(deviations, linear.descent()));
        return Lsqr.solve(this::multiply, right, MOST_PRODUCTS, LSQR_TOLERANCE)
                .then(solution -> search(
                        Numbers.times(deviations, solution),
                        -Numbers.dot(right.backProjection(), solution),
                        linearisedSearch));
    }

    /** The data vector holds the terms in turn. */
    private Plan<Lsqr.Products> multiply(double[] model, double[] data) {
        EarthState change = posterior.model().apply(Numbers.times(deviations, model));
        EarthState back = change.zeros();
        List<DataTerm.Linearisation> terms = linear.terms();
        return Plan.each(
                        terms.size(),
                        i -> terms.get(i)
                                .multiply(change, Arrays.copyOfRange(data, rowsBefore(i), rowsBefore(i + 1)), back))
                .map(parts -> new Lsqr.Products(
                        Numbers.concatenate(parts),
                        Numbers.times(deviations, posterior.model().transpose(back))));
    }

    private int rowsBefore(int term) {
        return linear.terms().stream()
                .limit(term)
                .mapToInt(each -> each.shortfalls().length)
                .sum();
    }

    private Plan<Result> search(double[] direction, double slope, boolean linearisedSearch) {
        double value = linear.value();
        if (!(slope < 0)) {
            return Plan.done(new Result(start.coefficients(), value));
        }
        DoubleFunction<double[]> along = step -> Numbers.plus(start.coefficients(), step, direction);
        DoubleFunction<Plan<StepSearch.Trial>> exactSearch =
                first -> SEARCH.search(step -> posterior.value(along.apply(step)), value, slope, first);
        Function<StepSearch.Trial, Result> result = best -> new Result(along.apply(best.step()), best.value());
        if (!linearisedSearch) {
            return exactSearch.apply(1).map(result);
        }
        EarthState change = posterior.model().apply(direction);
        DoubleFunction<Plan<Double>> linearised = step ->
                Posterior.sum(linear.terms().size(), i -> linear.terms().get(i).lossAfter(step, change));
        // Derivatives cost nothing extra when the step is accepted: the next iteration needs them.
        DoubleFunction<Plan<Double>> exact =
                step -> posterior.evaluate(along.apply(step)).map(Evaluation::value);
        return SEARCH.search(linearised, value, slope, 1)
                .then(guess -> exact.apply(guess.step())
                        .then(found -> value - found >= 0.5 * (value - guess.value())
                                ? Plan.done(new StepSearch.Trial(guess.step(), found))
                                : exactSearch.apply(guess.step() / 2)))
                .map(result);
    }
}
