package beamvel.examples.demos;

import beamvel.core.Axis;
import beamvel.core.GatherSource;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.dso.DifferentialSemblance;
import beamvel.core.dso.DsoObjective;
import beamvel.core.dso.DsoSolver;
import beamvel.core.dso.Floats;
import beamvel.core.dso.InnerSolve;
import beamvel.core.dso.Sampling;
import beamvel.core.dso.ShotBand;
import beamvel.core.dso.ShotCoupling;
import beamvel.core.dso.ShotOperator;
import beamvel.core.dso.ShotResult;
import beamvel.core.dso.ShotTask;
import beamvel.core.dso.ShotTraces;
import beamvel.core.work.PlainLoop;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Two objectives along a family of models, as shares of the data's energy.
 *
 * @param factors by which a reference velocity is multiplied
 * @param semblance the paper's J, with the reflectivities solved for at each factor
 * @param leastSquares the misfit with the reflectivities of the reference held in depth
 */
record ObjectiveScan(double[] factors, double[] semblance, double[] leastSquares) {
    /** Scans in the band of one stage, on one thread. */
    static ObjectiveScan of(
            DifferentialSemblance method,
            int stage,
            GatherSource gathers,
            DoubleBinaryOperator reference,
            Axis factors) {
        Grid centre = Grid.of(
                method.start().along(), method.start().down(), (x, z) -> StrictMath.log(reference.applyAsDouble(x, z)));
        List<Grid> models = IntStream.range(0, factors.count())
                .mapToObj(n -> centre.map(value -> value + StrictMath.log(factors.at(n))))
                .toList();
        Sampling rough = new Sampling(
                method.stages().get(stage).frequency(),
                0.9 * factors.origin() * StrictMath.exp(Numbers.quantile(centre.values(), 0)),
                factors.last() * StrictMath.exp(Numbers.quantile(centre.values(), 1)),
                1);
        List<ShotTraces> panels = PlainLoop.stack(method.stacking(), gathers);
        PlainLoop loop = PlainLoop.over(new DsoSolver(method), panels);
        ShotCoupling coupling = new ShotCoupling(method, method.stages().get(stage), rough);
        DsoObjective measuring = new DsoObjective(method, rough);
        List<ShotResult> sizes = loop.run(measuring.ask(ShotTask.MEASURE, centre, coupling.zeros()));
        Sampling sampling = measuring.calibrated(sizes);
        Function<Grid, InnerSolve> solve =
                model -> loop.run(new DsoObjective(method, sampling).solve(model, coupling, coupling.zeros()));

        float[][] held = solve.apply(centre).solution();
        double[] misfits = new double[models.size()];
        for (int shot = 0; shot < held.length; shot++) {
            ShotBand band = new ShotBand(method, method.shots().get(shot), panels.get(shot), sampling);
            float[] reflectivity = new ShotOperator(method, shot, sampling, centre, band.signal()).inDepth(held[shot]);
            for (int n = 0; n < misfits.length; n++) {
                float[][] traces = new ShotOperator(method, shot, sampling, models.get(n), band.signal())
                        .modelInDepth(reflectivity);
                float[][] residual = band.weigh(Floats.plus(traces, -1, band.recorded()));
                misfits[n] += Floats.dot(residual, residual);
            }
        }
        double energy = DsoObjective.total(sizes, 0);
        return new ObjectiveScan(
                Numbers.tabulate(factors.count(), factors::at),
                Numbers.tabulate(models.size(), n -> solve.apply(models.get(n)).value() / energy),
                Numbers.times(1 / energy, misfits));
    }

    /** The number of values that are lower than both their neighbours. */
    static long minima(double[] values) {
        return IntStream.range(1, values.length - 1)
                .filter(n -> values[n] < values[n - 1] && values[n] < values[n + 1])
                .count();
    }
}
