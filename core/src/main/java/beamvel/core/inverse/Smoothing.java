package beamvel.core.inverse;

import beamvel.core.Numbers;
import beamvel.core.model.EarthModel;
import beamvel.core.model.EarthState;
import beamvel.core.work.Plan;
import beamvel.core.work.Team;

/** The priors of the model's bases as a term. Its residuals are the coefficients over their deviations. */
public record Smoothing(EarthModel model) implements DataTerm {
    @Override
    public Plan<Double> loss(EarthState earth) {
        return Plan.done(model.penalty(earth.coefficients()));
    }

    @Override
    public Plan<Linearisation> linearise(EarthState earth, EarthState back) {
        double[] coefficients = earth.coefficients();
        double[] deviations = model.deviations(coefficients);
        double[] weights = Team.tabulate(deviations.length, i -> 1 / deviations[i]);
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
                double[] product = new double[data.length];
                double[] changes = change.coefficients();
                double[] sums = sum.coefficients();
                Team.inParts(product.length, 1, (from, to) -> {
                    for (int i = from; i < to; i++) {
                        product[i] = data[i] + weights[i] * changes[i];
                        sums[i] += weights[i] * product[i];
                    }
                });
                return Plan.done(product);
            }

            @Override
            public Plan<Double> lossAfter(double step, EarthState change) {
                return Plan.done(model.penalty(Numbers.plus(coefficients, step, change.coefficients())));
            }
        });
    }
}
