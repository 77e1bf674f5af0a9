package beamvel.core.inverse;

import beamvel.core.Numbers;
import beamvel.core.model.EarthModel;
import beamvel.core.model.EarthState;
import beamvel.core.optim.Evaluation;
import beamvel.core.optim.Objective;
import beamvel.core.work.Plan;
import java.util.List;
import java.util.function.IntFunction;

/** The sum of the terms' losses, as a function of the coefficients. Less is better; up to a constant it is minus Biondi's Q. */
public record Posterior(EarthModel model, List<DataTerm> terms) implements Objective {
    /** All terms near one earth, and minus the gradient there. */
    record Linear(List<DataTerm.Linearisation> terms, double value, double[] descent) {}

    @Override
    public Plan<Double> value(double[] coefficients) {
        EarthState earth = model.at(coefficients);
        return sum(terms.size(), i -> terms.get(i).loss(earth));
    }

    @Override
    public Plan<Evaluation> evaluate(double[] coefficients) {
        return linearise(model.at(coefficients))
                .map(linear -> new Evaluation(coefficients, linear.value(), Numbers.times(-1, linear.descent())));
    }

    Plan<Linear> linearise(EarthState earth) {
        EarthState back = earth.zeros();
        return Plan.each(terms.size(), i -> terms.get(i).linearise(earth, back))
                .map(linear -> new Linear(
                        linear,
                        linear.stream()
                                .mapToDouble(DataTerm.Linearisation::loss)
                                .reduce(0, Double::sum),
                        model.transpose(back)));
    }

    static Plan<Double> sum(int count, IntFunction<Plan<Double>> loss) {
        return Plan.each(count, loss).map(losses -> losses.stream().reduce(0.0, Double::sum));
    }

    /** The same function of the coefficients over their spreads, in which conjugate gradients work best. */
    public Objective whitened() {
        double[] spreads = model.spreads();
        return new Objective() {
            @Override
            public Plan<Evaluation> evaluate(double[] point) {
                return Posterior.this
                        .evaluate(Numbers.times(spreads, point))
                        .map(at -> new Evaluation(point, at.value(), Numbers.times(spreads, at.gradient())));
            }

            @Override
            public Plan<Double> value(double[] point) {
                return Posterior.this.value(Numbers.times(spreads, point));
            }
        };
    }
}
