package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.inverse.DataTerm;
import beamvel.core.model.EarthState;
import beamvel.core.model.Field;
import beamvel.core.model.Surface;
import beamvel.core.ray.RunGrid;
import beamvel.core.work.Plan;
import java.util.Arrays;
import java.util.List;

/**
 * The beams or picks of a segment as a data term. Its residuals are modelled minus observed half offsets, its loss is the
 * {@link LobeLoss}, and its J is the {@link OffsetOperator}. All are computed in passes over the {@link BeamGroup}s.
 *
 * @param windows the columns that each group's rays can reach
 */
record BeamTerm(Surface surface, LobeLoss lobes, Optimisation.Curvature curvature, List<Axis> windows)
        implements DataTerm {
    TrialModel trial(Grid logVelocity) {
        return TrialModel.of(logVelocity, surface, lobes, windows);
    }

    TrialModel trial(List<Field> fields) {
        return TrialModel.of(fields, surface, lobes, windows);
    }

    Plan<Double> loss(Grid logVelocity) {
        return loss(trial(logVelocity));
    }

    @Override
    public Plan<Double> loss(EarthState earth) {
        return loss(trial(earth.fields()));
    }

    private static Plan<Double> loss(TrialModel trial) {
        return Plan.ask(new MisfitPass(trial, RunGrid.EMPTY)).map(MisfitPass.Misfit::value);
    }

    @Override
    public Plan<Linearisation> linearise(EarthState earth, EarthState back) {
        TrialModel trial = trial(earth.fields());
        return Plan.ask(ProductPass.gradient(trial, curvature))
                .map(first -> new Rays(trial, curvature, first.misfit(), first.data(), addTo(back, trial, first)));
    }

    /** Adds the back-projection, and returns the data. */
    private static double[] addTo(EarthState back, TrialModel trial, ProductPass.Products products) {
        trial.addTo(back, products.backProjections());
        return Numbers.concatenate(List.of(products.data()));
    }

    /** @param shape one array for each group, as long as its part of the data */
    private record Rays(
            TrialModel trial, Optimisation.Curvature curvature, double loss, double[][] shape, double[] shortfalls)
            implements Linearisation {
        @Override
        public Plan<double[]> multiply(EarthState change, double[] data, EarthState back) {
            double[][] byGroup = new double[shape.length][];
            for (int group = 0, at = 0; group < shape.length; at += shape[group++].length) {
                byGroup[group] = Arrays.copyOfRange(data, at, at + shape[group].length);
            }
            return Plan.ask(new ProductPass(trial, curvature, RunGrid.of(trial.covered(change)), byGroup))
                    .map(products -> addTo(back, trial, products));
        }

        @Override
        public Plan<Double> lossAfter(double step, EarthState change) {
            List<Grid> scaled = trial.covered(change).stream()
                    .map(grid -> grid.with(Numbers.times(step, grid.values())))
                    .toList();
            return Plan.ask(new MisfitPass(trial, RunGrid.of(scaled))).map(MisfitPass.Misfit::value);
        }
    }
}
