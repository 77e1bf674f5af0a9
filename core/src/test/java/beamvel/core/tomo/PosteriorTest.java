package beamvel.core.tomo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.BadInputException;
import beamvel.core.Checks;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.inverse.Posterior;
import beamvel.core.inverse.Smoothing;
import beamvel.core.model.Basis;
import beamvel.core.model.Block;
import beamvel.core.model.Coefficients;
import beamvel.core.model.EarthModel;
import beamvel.core.model.EarthState;
import beamvel.core.model.HorizonBasis;
import beamvel.core.model.SplineModel;
import beamvel.core.model.Structure;
import beamvel.core.model.Surface;
import beamvel.core.model.TensorBasis;
import beamvel.core.optim.Objective;
import beamvel.core.ray.Rays;
import beamvel.core.work.PlainLoop;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        Map<String, Basis> bases = new LinkedHashMap<>();
        bases.put("horizons", new HorizonBasis(DIPPING, Rays.ALONG, Rays.DOWN, 1));
        bases.put("layers", TensorBasis.layered(Rays.ALONG, Rays.DOWN, 400, 0.02, 3));
        bases.put("local", TensorBasis.splines(Rays.ALONG, Rays.DOWN, 500, 300, 0.01, 3));
        return new SplineModel(
                Rays.lumpy(),
                Numbers.tabulate(
                        Rays.lumpy().values().length, cell -> Numbers.clamp(cell % Rays.DOWN.count() - 4.5, 0, 1)),
                bases);
    }

    @Property(tries = 5, seed = "5")
    void theModelPassesTheDotProductTest(@ForAll int seed) {
        Checks.assertAdjoint(model(), model().size(), seed, 1e-12);
    }

    @Test
    void theGradientPassesTheTaylorTest() {
        EarthModel model = new EarthModel(List.of(new Block(EarthState.LOG_VELOCITY, model())));
        Objective posterior = new Posterior(
                        model,
                        List.of(
                                new BeamTerm(
                                        Surface.level(7, 29),
                                        new LobeLoss(1, 0.05, 1),
                                        Optimisation.Curvature.BEAM,
                                        List.of(
                                                Rays.ALONG,
                                                Rays.lumpy().columns(5, 50).along())),
                                new KnownVelocities(List.of(
                                        new KnownVelocities.Cell(3000, 7.5, 20),
                                        new KnownVelocities.Cell(3110, 7.6, 30))),
                                new Smoothing(model)))
                .whitened();
        PlainLoop loop = PlainLoop.of(List.of(
                new BeamGroup(WEIGHTS.weigh(Rays.scattered(2200, 200, 1))),
                new BeamGroup(WEIGHTS.weigh(Rays.scattered(2150, 200, 2)))));
        double[] point = Checks.random(model.size(), 0.1, 7);
        double[] direction = Checks.random(model.size(), 1, 8);
        double slope = Numbers.dot(loop.run(posterior.evaluate(point)).gradient(), direction);
        Checks.assertTaylor(step -> loop.run(posterior.value(Numbers.plus(point, step, direction))), slope, 4e-3);
    }

    @Test
    void coefficientsThatDoNotFitTheModelAreRefused() {
        EarthModel model = new EarthModel(List.of(new Block(EarthState.LOG_VELOCITY, model())));
        double[] values = Checks.random(model.size(), 1, 3);
        List<Coefficients> stored = model.label(values);
        assertArrayEquals(values, model.read(stored));
        assertThrows(BadInputException.class, () -> model.read(stored.subList(0, 2)));
        String message = assertThrows(
                        BadInputException.class,
                        () -> model.extend(List.of(new Coefficients("log-velocity/layers", new double[2]))))
                .getMessage();
        assertTrue(message.contains("log-velocity/layers (2)"), message);
    }
}
