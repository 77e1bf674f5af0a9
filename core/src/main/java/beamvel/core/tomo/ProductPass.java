package beamvel.core.tomo;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.ray.RunGrid;
import beamvel.core.work.Pass;
import java.util.ArrayList;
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

    /** The total, with the back-projection in the operator's shape. */
    public record Products(double misfit, double[][] data, Grid backProjection) {}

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
        return new Sum<>() {
            private final Grid backProjection = trial.operatorZeros();
            private final List<double[]> byUnit = new ArrayList<>();
            private double misfit;

            @Override
            public void add(Share share) {
                misfit += share.misfit();
                share.backProjection().addTo(backProjection.values(), trial.firstColumn(byUnit.size()));
                byUnit.add(share.data());
            }

            @Override
            public Products total() {
                return new Products(misfit, byUnit.toArray(double[][]::new), backProjection);
            }
        };
    }
}
