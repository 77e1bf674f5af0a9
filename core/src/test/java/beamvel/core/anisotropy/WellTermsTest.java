package beamvel.core.anisotropy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.Checks;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.inverse.LocalTerm;
import beamvel.core.inverse.Posterior;
import beamvel.core.model.Block;
import beamvel.core.model.EarthModel;
import beamvel.core.model.EarthState;
import beamvel.core.model.SplineModel;
import beamvel.core.model.Structure;
import beamvel.core.optim.LinearOperator;
import beamvel.core.ray.Medium;
import beamvel.core.ray.Rays;
import beamvel.core.ray.Thomsen;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WellTermsTest {
    private static final List<Well> WELLS = List.of(
            new Well(
                    "shots",
                    false,
                    List.of(new Well.Interval(2530, 0, 507, 0.26), new Well.Interval(2610, 507, 1213, 0.3)),
                    0),
            new Well(
                    "log",
                    true,
                    List.of(new Well.Interval(4020, 611, 905, 0.13), new Well.Interval(4020, 1111, 1507, 0.15)),
                    200));
    private static final List<WellTerm.Observation> OBSERVATIONS = WellTerm.Observation.of(WELLS, 80, 0.02);
    private static final Grid ZERO = Rays.lumpy().map(value -> 0);

    private static SplineModel alongBeds(Grid background) {
        Structure dipping = Structure.of(Grid.of(Rays.ALONG, Rays.DOWN, (x, z) -> 0.1), ZERO, 0);
        return new SplineModel(background, Map.of("beds", new BedBasis(dipping, Rays.ALONG, Rays.DOWN, 200, 80, 0.02)));
    }

    private static LocalTerm term(boolean stretch) {
        return stretch ? new StretchTerm(Medium.of(Rays.lumpy()), OBSERVATIONS) : new WellTerm(OBSERVATIONS);
    }

    private static EarthModel model(boolean stretch) {
        return new EarthModel(List.of(
                stretch
                        ? new Block(Thomsen.DELTA, alongBeds(ZERO))
                        : new Block(EarthState.LOG_VELOCITY, alongBeds(Rays.lumpy()))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theTermsAndTheBasisPassTheDotProductTest(boolean stretch) {
        EarthModel model = model(stretch);
        EarthState earth = model.at(Checks.random(model.size(), 0.02, 1));
        LocalTerm.Residuals residuals = term(stretch).at(earth);
        LinearOperator operator = new LinearOperator() {
            @Override
            public double[] apply(double[] change) {
                return residuals.apply(model.apply(change));
            }

            @Override
            public double[] transpose(double[] data) {
                EarthState back = earth.zeros();
                residuals.addTranspose(data, back);
                return model.transpose(back);
            }
        };
        Checks.assertAdjoint(operator, model.size(), 2, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theirGradientsPassTheTaylorTest(boolean stretch) {
        Posterior posterior = new Posterior(model(stretch), List.of(term(stretch)));
        double[] point = Checks.random(posterior.model().size(), 0.02, 3);
        double[] direction = Checks.random(point.length, 1, 4);
        Checks.assertTaylor(
                step -> posterior.value(Numbers.plus(point, step, direction)).now(),
                Numbers.dot(posterior.evaluate(point).now().gradient(), direction),
                1e-4);
    }

    @Test
    void aStepFollowsItsBed() {
        SplineModel model = alongBeds(ZERO);
        Grid field = model.field(Numbers.tabulate(model.size(), i -> i == 3 ? 1 : 0));
        assertEquals(0.5, field.sample(3000, 980), 0.3);
        assertEquals(field.sample(3000, 980), field.sample(5000, 1180), 0.03);
        assertEquals(0, field.sample(5000, 800), 1e-3);
        assertEquals(1, field.sample(5000, 1700), 1e-3);
    }

    @Test
    void aLogsMistieCountsOnlyWhatWasLogged() {
        Medium medium = Medium.of(Rays.logVelocity((x, z) -> 2500));
        assertArrayEquals(new double[] {650 - 507, 1400 - 1213}, WELLS.get(0).misties(medium), 1e-6);
        assertArrayEquals(
                new double[] {325 - 294, 325 - 294 + 375 - 396}, WELLS.get(1).misties(medium), 1e-6);
    }
}
