package beamvel.core.tomo;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.optim.Lsqr;
import beamvel.core.work.Pass;
import java.util.ArrayList;
import java.util.List;

/**
 * Products with the weighted operator A = W G. Without a {@code change} it gives the misfit, u = −W r and Aᵀu, which
 * is minus the misfit's gradient. With one it gives u = A {@code change} + {@code data} and Aᵀu, for LSQR.
 *
 * @param data one array for each unit
 */
public record ProductPass(Trial trial, double[] change, double[][] data)
        implements Pass<BeamBlock, ProductPass.Products, ProductPass.Products> {
    /** A share or the total. */
    public record Products(double misfit, double[][] data, Grid backProjection) {}

    static ProductPass gradient(Trial trial) {
        return new ProductPass(trial, new double[0], new double[0][]);
    }

    @Override
    public ProductPass forUnit(int unit) {
        return new ProductPass(
                trial.forUnit(unit), trial.cut(change, unit), data.length == 0 ? data : new double[][] {data[unit]});
    }

    @Override
    public Products compute(BeamBlock block) {
        Grid model = trial.logVelocity();
        BeamBlock.Linearisation linear = block.linearise(model);
        double[] residuals = linear.rays().residuals;
        double[] weights = block.rootCurvatures(residuals, trial.focus());
        if (change.length > 0) {
            Lsqr.Products products = linear.operator().products(weights, change, data[0]);
            return new Products(0, new double[][] {products.data()}, model.with(products.backProjection()));
        }
        double[] shortfalls = BeamBlock.shortfalls(weights, residuals);
        return new Products(
                block.misfit(residuals, trial.focus()),
                new double[][] {shortfalls},
                model.with(linear.operator().transpose(Numbers.times(weights, shortfalls))));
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
