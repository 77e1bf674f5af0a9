package beamvel.core.inverse;

import beamvel.core.Numbers;
import beamvel.core.model.EarthModel;
import beamvel.core.model.EarthState;
import beamvel.core.work.Plan;
import java.util.Arrays;

/** The priors of the model's bases as a term. Its residuals are the coefficients over their deviations. */
public record Smoothing(EarthModel model) implements DataTerm {
    @Override
    public Plan<Double> loss(EarthState earth) {
        return Plan.done(model.penalty(earth.coefficients()));
    }

    @Override
    public Plan<Linearisation> linearise(EarthState earth, EarthState back) {
        double[] coefficients = earth.coefficients();
        double[] weights = Arrays.stream(model.deviations(coefficients))
                .map(deviation -> 1 / deviation)
                .toArray();
        double[] shortfalls = Numbers.times(-1, Numbers.times(weights, coefficients));
        Numbers.addInto(back.coefficients(), 0, Numbers.times(weights, shortfalls));
        return Plan.done(new Linearisation() {
            @Override
            public double loss() {
                return model.penalty(coefficients);
            }

            @Override
            public double[] shortfalls() {
                return shortfalls;
            }

            @Override
            public Plan<double[]> multiply(EarthState change, double[] data, EarthState sum) {
                double[] product = Numbers.plus(data, 1, Numbers.times(weights, change.coefficients()));
                Numbers.addInto(sum.coefficients(), 0, Numbers.times(weights, product));
                return Plan.done(product);
            }

            @Override
            public Plan<Double> lossAfter(double step, EarthState change) {
                return Plan.done(model.penalty(Numbers.plus(coefficients, step, change.coefficients())));
            }
        });
    }
}
