package beamvel.core.tomo;

import beamvel.core.Checks;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.Basis;
import beamvel.core.model.HorizonBasis;
import beamvel.core.model.SplineModel;
import beamvel.core.model.Structure;
import beamvel.core.model.TensorBasis;
import beamvel.core.optim.Objective;
import beamvel.core.ray.Rays;
import beamvel.core.work.PlainLoop;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PosteriorTest {
    private static final BeamWeights WEIGHTS = new BeamWeights(25, Measure.SEMBLANCE);
    private static final Structure DIPPING = Structure.of(
            Grid.of(Rays.ALONG, Rays.DOWN, (x, z) -> 0.2 * Math.sin(x / 900)),
            Grid.of(Rays.ALONG, Rays.DOWN, (x, z) -> z % 300 < 20 ? 1 : 0),
            0.02);

    private static SplineModel model() {
        List<Basis> bases = new ArrayList<>(List.of(new HorizonBasis(DIPPING, Rays.ALONG, Rays.DOWN, 1)));
        bases.add(TensorBasis.layered(Rays.ALONG, Rays.DOWN, 400, 0.02, 3));
        bases.add(TensorBasis.splines(Rays.ALONG, Rays.DOWN, 500, 300, 0.01, 3));
        return new SplineModel(
                Rays.lumpy(), Numbers.tabulate(Rays.DOWN.count(), k -> Numbers.clamp(k - 4.5, 0, 1)), bases);
    }

    @Property(tries = 5, seed = "5")
    void theModelPassesTheDotProductTest(@ForAll int seed) {
        Checks.assertAdjoint(model(), model().size(), seed, 1e-12);
    }

    @Test
    void theGradientPassesTheTaylorTest() {
        SplineModel model = model();
        KnownVelocities anchors =
                new KnownVelocities(new int[] {3000, 3100}, new double[] {7.5, 7.6}, new double[] {20, 30});
        Objective posterior = new Posterior(
                        model,
                        anchors,
                        grid -> TrialModel.of(
                                grid,
                                new LobeLoss(1, 0.05, 1),
                                List.of(grid.along(), grid.columns(5, 50).along())))
                .whitened();
        PlainLoop loop = PlainLoop.of(List.of(
                new BeamGroup(WEIGHTS.weigh(Rays.scattered(2200, 200, 1))),
                new BeamGroup(WEIGHTS.weigh(Rays.scattered(2150, 200, 2)))));
        double[] point = Checks.random(model.size(), 0.1, 7);
        double[] direction = Checks.random(model.size(), 1, 8);
        double slope = Numbers.dot(loop.run(posterior.evaluate(point)).gradient(), direction);
        Checks.assertTaylor(step -> loop.run(posterior.value(Numbers.plus(point, step, direction))), slope, 4e-3);
    }
}
