package beamvel.core.refraction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.Axis;
import beamvel.core.Checks;
import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.inverse.LocalTerm;
import beamvel.core.inverse.Posterior;
import beamvel.core.model.Basis;
import beamvel.core.model.Block;
import beamvel.core.model.DirectBasis;
import beamvel.core.model.EarthModel;
import beamvel.core.model.EarthState;
import beamvel.core.model.SplineModel;
import beamvel.core.model.TensorBasis;
import beamvel.core.optim.LinearOperator;
import beamvel.core.optim.Objective;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class FirstArrivalTermTest {
    private static final Axis ONE = new Axis(1, 0, 1);
    private static final Axis ALONG = new Axis(45, -100, 50);
    private static final Axis DOWN = new Axis(81, 0, 10);

    private static LandLine slope(double slope) {
        Line line = new Line(
                new Axis(100, 0, 0.004),
                new int[] {1, 2},
                new double[] {0, 2000},
                12.5,
                true,
                new int[] {40, 40},
                new double[2],
                new double[] {500, 500});
        return LandLine.of(
                line,
                IntStream.range(0, 5)
                        .mapToObj(i -> new Station(i, 510 + 250 * i, 500 + slope * (510 + 250 * i), i % 2 * 12))
                        .toList(),
                IntStream.range(0, 81)
                        .mapToObj(i -> new Station(i, 25 * i, 500 + slope * 25 * i, 0))
                        .toList());
    }

    private static FirstBreaks spread(LandLine land) {
        return FirstBreaks.of(land.sources().stream()
                .flatMap(source -> land.receivers().stream()
                        .map(receiver -> new FirstBreaks.Pick(
                                source.index(),
                                receiver.index(),
                                Math.abs(receiver.position() - source.position()),
                                0.3,
                                0.8,
                                0)))
                .filter(pick -> pick.offset() <= 1000)
                .toList());
    }

    private static double velocity(double x, double z) {
        return 1800 + 0.05 * x + 1.2 * z;
    }

    private static EarthModel model(LandLine land, double delay) {
        Function<Integer, SplineModel> own = count -> new SplineModel(
                Grid.zeros(new Axis(count, 0, 1), ONE),
                Map.of("own", new DirectBasis(Numbers.tabulate(count, i -> 0.002), Basis.GAUSSIAN)));
        return new EarthModel(List.of(
                new Block(
                        EarthState.LOG_VELOCITY,
                        new SplineModel(
                                Grid.of(ALONG, DOWN, (x, z) -> Math.log(velocity(x, z))),
                                Map.of("smooth", TensorBasis.splines(ALONG, DOWN, 400, 150, 0.02, 3)))),
                RefractionStatics.directBlock(FirstArrivalTerm.FAST_BEDS, 1, 0.02),
                RefractionStatics.weatheringBlock(land, Grid.of(ALONG, ONE, (x, z) -> delay), 0.002),
                new Block(
                        FirstArrivalTerm.SOURCE_DELAYS, own.apply(land.sources().size())),
                new Block(
                        FirstArrivalTerm.RECEIVER_DELAYS,
                        own.apply(land.receivers().size()))));
    }

    @Property(tries = 8, seed = "1")
    void timesUnderASlopeAreThoseOfCircularRays(@ForAll @DoubleRange(min = -0.15, max = 0.15) double slope) {
        LandLine land = slope(slope);
        FirstBreaks picks = spread(land);
        EarthModel model = model(land, 0);
        double[] times = new FirstArrivalTerm(land, picks, 1e-3, 1)
                .at(model.at(new double[model.size()]))
                .times();
        double gradient = Math.hypot(0.05, 1.2);
        for (int i = 0; i < times.length; i++) {
            Station source = land.sources().get(picks.sources()[i]);
            Station receiver = land.receivers().get(picks.receivers()[i]);
            double distance = Math.hypot(picks.offsets()[i], land.depthOf(source) - land.depthOf(receiver));
            double exact = 2
                    / gradient
                    * Math.log(asinhArgument(gradient
                            * distance
                            / 2
                            / Math.sqrt(velocity(source.position(), land.depthOf(source))
                                    * velocity(receiver.position(), land.depthOf(receiver)))));
            assertEquals(exact, times[i], 0.001 * exact + 3e-4, "at the offset " + picks.offsets()[i]);
        }
    }

    private static double asinhArgument(double x) {
        return x + Math.sqrt(1 + x * x);
    }

    @Property(tries = 4, seed = "2")
    void passesTheDotProductTest(@ForAll int seed) {
        LandLine land = slope(0.1);
        EarthModel model = model(land, 0.02);
        EarthState earth = model.at(new double[model.size()]);
        LocalTerm.Residuals linear = new FirstArrivalTerm(land, spread(land), 1e-3, 0.002).at(earth);
        Checks.assertAdjoint(
                new LinearOperator() {
                    @Override
                    public double[] apply(double[] change) {
                        return linear.apply(model.apply(change));
                    }

                    @Override
                    public double[] transpose(double[] data) {
                        EarthState back = earth.zeros();
                        linear.addTranspose(data, back);
                        return model.transpose(back);
                    }
                },
                model.size(),
                seed,
                1e-8);
    }

    @Test
    void itsGradientPassesTheTaylorTest() {
        LandLine land = slope(-0.08);
        EarthModel model = model(land, 0.02);
        Objective objective =
                new Posterior(model, List.of(new FirstArrivalTerm(land, spread(land), 1e-3, 0.1))).whitened();
        double[] point = Checks.random(model.size(), 0.5, 3);
        double[] direction = Checks.random(model.size(), 1, 4);
        double slope = Numbers.dot(objective.evaluate(point).now().gradient(), direction);
        Checks.assertTaylor(
                step -> objective.value(Numbers.plus(point, step, direction)).now(), slope, 2e-4);
    }
}
