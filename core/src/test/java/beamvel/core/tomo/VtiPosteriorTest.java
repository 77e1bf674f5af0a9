package beamvel.core.tomo;

import beamvel.core.Checks;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.inverse.Posterior;
import beamvel.core.model.Block;
import beamvel.core.model.EarthModel;
import beamvel.core.model.EarthState;
import beamvel.core.model.SplineModel;
import beamvel.core.model.Surface;
import beamvel.core.model.TensorBasis;
import beamvel.core.optim.Objective;
import beamvel.core.ray.Rays;
import beamvel.core.ray.Thomsen;
import beamvel.core.work.PlainLoop;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VtiPosteriorTest {
    private static Block block(String name, Grid background) {
        return new Block(
                name,
                new SplineModel(
                        background, Map.of("local", TensorBasis.splines(Rays.ALONG, Rays.DOWN, 700, 400, 0.02, 3))));
    }

    /** One block at a time, so that the error of one cannot hide behind another's curvature. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theGradientByEachBlockPassesTheTaylorTest(int block) {
        EarthModel model = new EarthModel(List.of(
                block(EarthState.LOG_VELOCITY, Rays.lumpy()),
                block(Thomsen.DELTA, Rays.lumpy().map(value -> 0.03)),
                block(Thomsen.ETA, Rays.lumpy().map(value -> 0.08))));
        BeamTerm beams = new BeamTerm(
                Surface.level(7, 29),
                new LobeLoss(1, 0.05, 1),
                Optimisation.Curvature.BEAM,
                List.of(Rays.ALONG, Rays.lumpy().columns(5, 50).along()));
        Objective posterior = new Posterior(model, List.of(beams)).whitened();
        BeamWeights weights = new BeamWeights(25, Measure.SEMBLANCE);
        PlainLoop loop = PlainLoop.of(List.of(
                new BeamGroup(weights.weigh(Rays.scattered(2300, 100, 1))),
                new BeamGroup(weights.weigh(Rays.scattered(2250, 100, 2)))));
        double[] point = Checks.random(model.size(), 0.1, 7);
        double[] any = Checks.random(model.size(), 1, 8);
        double[] direction = Numbers.tabulate(any.length, i -> 3 * i / any.length == block ? any[i] : 0);
        double slope = Numbers.dot(loop.run(posterior.evaluate(point)).gradient(), direction);
        Checks.assertTaylor(step -> loop.run(posterior.value(Numbers.plus(point, step, direction))), slope, 2e-2);
    }
}
