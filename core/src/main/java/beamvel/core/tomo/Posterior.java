package beamvel.core.tomo;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.SplineModel;
import beamvel.core.optim.Evaluation;
import beamvel.core.optim.Objective;
import beamvel.core.ray.RunGrid;
import beamvel.core.work.Plan;
import java.util.function.Function;

/**
 * The objective of one stage, as a function of the coefficients: the beams' misfit, the prior and the anchors. Less is
 * better; up to a constant it is minus Biondi's Q.
 */
record Posterior(SplineModel model, KnownVelocities anchors, Function<Grid, TrialModel> trials) implements Objective {
    TrialModel trial(double[] coefficients) {
        return trials.apply(model.logVelocity(coefficients));
    }

    @Override
    public Plan<Double> value(double[] coefficients) {
        TrialModel trial = trial(coefficients);
        return Plan.ask(new MisfitPass(trial, RunGrid.EMPTY))
                .map(misfit -> misfit.value()
                        + penalty(coefficients, trial.logVelocity().values()));
    }

    @Override
    public Plan<Evaluation> evaluate(double[] coefficients) {
        TrialModel trial = trial(coefficients);
        double[] grid = trial.logVelocity().values();
        return Plan.ask(ProductPass.gradient(trial, Optimisation.Curvature.BEAM))
                .map(products -> {
                    double[] descent = backProject(products, anchors.shortfalls(grid));
                    double[] deviations = model.deviations(coefficients);
                    return new Evaluation(
                            coefficients,
                            products.misfit() + penalty(coefficients, grid),
                            Numbers.tabulate(
                                    descent.length, i -> coefficients[i] / Numbers.square(deviations[i]) - descent[i]));
                });
    }

    /** Takes the beams' back-projection and the anchors' data to the coefficients. */
    double[] backProject(ProductPass.Products products, double[] anchorData) {
        double[] grid = products.backProjection().values().clone();
        anchors.addTranspose(anchorData, grid);
        return model.transpose(grid);
    }

    double penalty(double[] coefficients, double[] logVelocity) {
        double[] shortfalls = anchors.shortfalls(logVelocity);
        return model.penalty(coefficients) + Numbers.dot(shortfalls, shortfalls) / 2;
    }

    /** The same function of the coefficients over their spreads, in which conjugate gradients work best. */
    Objective whitened() {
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
