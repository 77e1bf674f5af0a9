package beamvel.core.tomo;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.optim.Lsqr;
import beamvel.core.work.Pass;
import java.util.ArrayList;
import java.util.List;

/**
 * Products with the weighted operator A = W G. Without a {@code change} it gives the misfit, its u and Aᵀu, which is
 * minus the misfit's gradient. With one it gives u = A {@code change} + {@code data} and Aᵀu, for LSQR.
 *
 * @param data one array for each unit
 */
public record ProductPass(Trial trial, Optimisation.Curvature curvature, double[] change, double[][] data)
        implements Pass<BeamBlock, ProductPass.Products, ProductPass.Products> {
    /** A share or the total. */
    public record Products(double misfit, double[][] data, Grid backProjection) {}

    static ProductPass gradient(Trial trial, Optimisation.Curvature curvature) {
        return new ProductPass(trial, curvature, new double[0], new double[0][]);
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
    public Products compute(BeamBlock block) {
        Grid model = trial.logVelocity();
        BeamBlock.Linearisation linear = block.linearise(model);
        BeamBlock.Quadratic quadratic = block.quadratic(linear.rays(), trial.focus(), curvature);
        if (change.length > 0) {
            Lsqr.Products products = linear.operator().products(quadratic.weights(), change, data[0]);
            return new Products(0, new double[][] {products.data()}, model.with(products.backProjection()));
        }
        return new Products(
                block.misfit(linear.rays().residuals, trial.focus()),
                new double[][] {quadratic.shortfalls()},
                model.with(linear.operator().transpose(Numbers.times(quadratic.weights(), quadratic.shortfalls()))));
    }

    @Override
    public Sum<Products, Products> newSum() {
        return new Sum<>() {
            private final Grid backProjection = trial.zeros();
            private final List<double[]> byUnit = new ArrayList<>();
            private double misfit;

            @Override
            public void add(Products share) {
                misfit += share.misfit();
                byUnit.add(share.data()[0]);
                backProjection.add(share.backProjection());
            }

            @Override
            public Products total() {
                return new Products(misfit, byUnit.toArray(double[][]::new), backProjection);
            }
        };
    }
}
