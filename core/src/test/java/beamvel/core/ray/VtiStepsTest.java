package beamvel.core.ray;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Checks;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.model.VelocityModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class VtiStepsTest {
    private static final double VERTICAL = 2300;

    private static Grid uniform(double value) {
        return Grid.of(Rays.ALONG, Rays.DOWN, (x, z) -> value);
    }

    private static Medium medium(List<Grid> blocks) {
        return Medium.of(blocks.get(0)).with(new Thomsen(blocks.get(1), blocks.get(2)));
    }

    /** The phase velocity at an angle from the vertical, as the larger eigenvalue of Christoffel's matrix without shear. */
    private static double phaseVelocity(double angle, double epsilon, double delta) {
        double across = (1 + 2 * epsilon) * Numbers.square(Math.sin(angle));
        double down = Numbers.square(Math.cos(angle));
        double coupling = Math.sqrt(1 + 2 * delta) * Math.sin(2 * angle);
        return VERTICAL * Math.sqrt((across + down + Math.hypot(across - down, coupling)) / 2);
    }

    /** The wavefront is the envelope of the plane waves, so the time to a point is that of the latest of them. */
    private static double exactTime(double x, double z, double epsilon, double delta) {
        return IntStream.rangeClosed(-50_000, 50_000)
                .mapToDouble(i -> i * Math.PI / 100_000)
                .map(angle -> (x * Math.sin(angle) + z * Math.cos(angle)) / phaseVelocity(angle, epsilon, delta))
                .max()
                .orElseThrow();
    }

    @Property(tries = 12, seed = "1")
    void raysHaveTheExactTimesOfAUniformMedium(
            @ForAll @DoubleRange(min = -0.03, max = 0.25) double eta,
            @ForAll @DoubleRange(min = -0.1, max = 0.2) double delta,
            @ForAll @DoubleRange(min = -1.1, max = 1.1) double angle) {
        double epsilon = Thomsen.epsilon(eta, delta);
        RayFan fan = new RayFan(medium(List.of(uniform(Math.log(VERTICAL)), uniform(eta), uniform(delta))), 1);
        fan.launch(0, 3000, 35, Math.sin(angle) / phaseVelocity(angle, epsilon, delta));
        for (int row = 0; row < 50; row++) {
            fan.cross(0, row);
        }
        assertEquals(exactTime(fan.position(0) - 3000, 965, epsilon, delta), fan.time(0), 1e-8);
        assertEquals((fan.position(0) - 3000) / 965, fan.tangent(0, 49), 1e-9);
    }

    @Test
    void aDippingReflectorIsFoundWhereFermatPutsIt() {
        double epsilon = Thomsen.epsilon(0.12, 0.06);
        // Both slownesses have the same component along the plane of slope 0.3, by Snell's law.
        double down = 0.15;
        DoubleUnaryOperator along =
                angle -> (Math.sin(angle) + 0.3 * Math.cos(angle)) / phaseVelocity(angle, epsilon, 0.06);
        double up = -0.7;
        for (int i = 0; i < 200; i++) {
            up -= VERTICAL * 0.5 * (along.applyAsDouble(up) + along.applyAsDouble(down));
        }
        Medium medium = medium(List.of(uniform(Math.log(VERTICAL)), uniform(0.12), uniform(0.06)));
        double source = Math.sin(down) / phaseVelocity(down, epsilon, 0.06);
        double receiver = Math.sin(up) / phaseVelocity(up, epsilon, 0.06);
        RayFan fan = new RayFan(medium, 2);
        fan.launch(0, 0, source);
        fan.launch(1, 0, receiver);
        for (int row = 0; row < 60; row++) {
            fan.cross(0, row);
            fan.cross(1, row);
        }
        double from = 3000 - fan.position(0);
        double to = 3000 - fan.position(1);
        Beam beam = new Beam(
                (from + to) / 2,
                (to - from) / 2,
                fan.time(0) + fan.time(1),
                -source - receiver,
                source - receiver,
                60,
                1,
                60,
                1);
        RayPairs rays = new RayPairs(medium, List.of(beam), null);
        assertEquals(0, rays.residuals[0], 1e-6);
        assertEquals(1200, rays.depths[0], 1e-6);
        assertEquals(0.3, rays.slopes[0], 1e-6);
    }

    @Test
    void withoutAnisotropyTheyAreTheIsotropicRays() {
        List<Beam> beams = Rays.scattered(2200, 50, 2);
        assertArrayEquals(
                new RayPairs(Medium.of(Rays.lumpy()), beams, null).residuals,
                new RayPairs(medium(List.of(Rays.lumpy(), uniform(0), uniform(0))), beams, null).residuals,
                1e-8);
    }

    /** Along a ray q² stays that of the medium, which holds only if p changes by the right amount. */
    @Test
    void raysBendWithTheLateralChangeOfEtaAndDelta() {
        Medium medium = medium(List.of(
                Rays.logVelocity((x, z) -> 2000 + 0.1 * x),
                Grid.of(Rays.ALONG, Rays.DOWN, (x, z) -> 1e-4 * (x - 2000)),
                Grid.of(Rays.ALONG, Rays.DOWN, (x, z) -> -5e-5 * (x - 3000))));
        RayFan fan = new RayFan(medium, 1);
        DoubleSupplier squaredVertical = () -> {
            double x = fan.position(0);
            double w = 1 / Numbers.square(medium.velocitiesAt(x)[0]);
            double a = (1 + 2 * medium.deltaAt(x)[0]) * Numbers.square(fan.slowness(0)) / w;
            return w * (1 - a / (1 - 2 * medium.etaAt(x)[0] * a));
        };
        fan.launch(0, 2500, 2.8e-4);
        double before = squaredVertical.getAsDouble();
        for (int row = 0; row < 80; row++) {
            fan.cross(0, row);
        }
        assertEquals(1, squaredVertical.getAsDouble() / before, 2e-4);
    }

    private static OffsetOperator linearise(List<Grid> blocks, List<Beam> beams) {
        OffsetOperator.Builder builder = new OffsetOperator.Builder(medium(blocks), 3, beams.size());
        assertTrue(Arrays.stream(new RayPairs(medium(blocks), beams, builder).residuals)
                .allMatch(Double::isFinite));
        return builder.build();
    }

    private static List<Grid> lumpy() {
        return List.of(
                Rays.lumpy(),
                Grid.of(Rays.ALONG, Rays.DOWN, (x, z) -> 0.1 + 0.08 * Math.sin(x / 300 + z / 500)),
                Grid.of(Rays.ALONG, Rays.DOWN, (x, z) -> 0.05 + 0.06 * Math.cos(x / 350 - z / 400)));
    }

    @Property(tries = 5, seed = "3")
    void theOperatorPassesTheDotProductTest(@ForAll int seed) {
        Checks.assertAdjoint(
                linearise(lumpy(), Rays.scattered(2300, 50, seed)),
                3 * Rays.lumpy().values().length,
                seed,
                1e-5);
    }

    /** The slower beams have rays that turn. */
    @Property(tries = 12, seed = "4")
    void theOperatorIsTheDerivativeByEachBlock(
            @ForAll int seed, @ForAll @IntRange(max = 2) int block, @ForAll boolean slow) {
        List<Beam> beams = Rays.scattered(slow ? 1500 : 2300, 50, seed).stream()
                .filter(beam -> Double.isFinite(new RayPairs(medium(lumpy()), List.of(beam), null).residuals[0]))
                .toList();
        Grid change = uniform(0)
                .with(Checks.random(Rays.lumpy().values().length, 1e-6, seed))
                .smoothed(100, 60);
        DoubleFunction<double[]> offsets = step -> {
            List<Grid> blocks = new ArrayList<>(lumpy());
            blocks.set(block, change.with(Numbers.plus(blocks.get(block).values(), step, change.values())));
            return new RayPairs(medium(blocks), beams, null).residuals;
        };
        double[] difference = Numbers.plus(offsets.apply(0.5), -1, offsets.apply(-0.5));
        double[] predicted = linearise(lumpy(), beams)
                .apply(RunGrid.of(IntStream.range(0, 3)
                        .mapToObj(i -> i == block ? change : uniform(0))
                        .toList()));
        assertEquals(0, Numbers.norm(Numbers.plus(predicted, -1, difference)), 1e-4 * Numbers.norm(difference));
    }

    @Test
    void theMoveoutModelKeepsVerticalTimesAndHasNmoVelocity() {
        Medium medium = medium(List.of(
                Rays.logVelocity((x, z) -> 1800 + 0.6 * z),
                uniform(0.1),
                Grid.of(Rays.ALONG, Rays.DOWN, (x, z) -> z < 600 ? 0 : 0.105)));
        VelocityModel moveout = medium.moveoutUnder(new double[] {3000});
        double depth = moveout.profile(0).depthAt(medium.profileAt(3000).timeAt(1500));
        assertEquals(600 + 1.1 * 900, depth, 1);
        assertEquals(
                1.1 * 2700,
                Numbers.interpolate(moveout.column(0), moveout.depth().indexOf(depth)),
                1);
    }
}
