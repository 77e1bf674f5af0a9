package beamvel.core.tomo;

import beamvel.core.Numbers;
import beamvel.core.ray.RunGrid;
import beamvel.core.work.Pass;
import java.util.List;

/**
 * Products with the weighted operator A = W G. Without a {@code change} it gives the misfit, its u and Aᵀu, which is
 * minus the misfit's gradient. With one it gives u = A {@code change} + {@code data} and Aᵀu, for LSQR.
 *
 * @param data one array for each unit
 */
public record ProductPass(TrialModel trial, Optimisation.Curvature curvature, RunGrid change, double[][] data)
        implements Pass<BeamGroup, ProductPass.Share, ProductPass.Products> {
    /** One unit's part, on its own columns. */
    public record Share(double misfit, double[] data, RunGrid backProjection) {}

    /** The total. The back-projections are still apart, so that many threads can sum them. */
    public record Products(double misfit, double[][] data, List<RunGrid> backProjections) {}

    static ProductPass gradient(TrialModel trial, Optimisation.Curvature curvature) {
        return new ProductPass(trial, curvature, RunGrid.EMPTY, new double[0][]);
    }

    @Override
    public ProductPass forUnit(int unit) {
        return new ProductPass(
                trial.forUnit(unit),
                curvature,
                trial.cut(change, unit),
                data.length == 0 ? data : new double[][] {data[unit]});
    }

    @Override
    public Share compute(BeamGroup block) {
        return block.withRays(trial, linear -> {
            BeamGroup.Quadratic quadratic = block.quadratic(linear.rays(), trial.lobes(), curvature);
            if (!change.isEmpty()) {
                double[] sum = data[0].clone();
                return new Share(0, sum, linear.operator().products(quadratic.weights(), change, sum));
            }
            return new Share(
                    block.misfit(linear.rays().residuals, trial.lobes()),
                    quadratic.shortfalls(),
                    linear.operator().backProject(Numbers.times(quadratic.weights(), quadratic.shortfalls())));
        });
    }

    @Override
    public Sum<Share, Products> newSum() {
        return Pass.collecting(shares -> new Products(
                shares.stream().mapToDouble(Share::misfit).reduce(0, Double::sum),
                shares.stream().map(Share::data).toArray(double[][]::new),
                shares.stream().map(Share::backProjection).toList()));
    }
}
