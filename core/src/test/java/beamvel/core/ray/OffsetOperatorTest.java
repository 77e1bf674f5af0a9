package beamvel.core.ray;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Checks;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.model.Ground;
import beamvel.core.model.Surface;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class OffsetOperatorTest {
    @Test
    void bundlesOfBeamsGiveWhatEachBeamGivesAlone() {
        List<Beam> beams = Rays.scattered(2200, 500, 9);
        assertTrue(new Bundles(beams.size()).count() > 2);
        double[] change = Checks.random(Rays.lumpy().values().length, 1, 2);
        OffsetOperator all = new Team(3).call(() -> linearise(Rays.lumpy(), beams));
        double[] offsets = new Team(3).call(() -> all.apply(change));
        for (int i = 0; i < beams.size(); i += 7) {
            assertEquals(linearise(Rays.lumpy(), List.of(beams.get(i))).apply(change)[0], offsets[i]);
        }
        assertArrayEquals(all.transpose(offsets), new Team(3).call(() -> all.transpose(offsets)));
        Checks.assertAdjoint(all, change.length, 5, 1e-4);
    }

    private static OffsetOperator linearise(Grid model, List<Beam> beams) {
        Medium medium = Medium.of(model);
        OffsetOperator.Builder builder = new OffsetOperator.Builder(medium, beams.size());
        assertTrue(Arrays.stream(new RayPairs(medium, beams, builder).residuals).allMatch(Double::isFinite));
        return builder.build();
    }

    @Test
    void theTrueVelocityGivesTheObservedOffsetAndThePlane() {
        RayPairs rays = new RayPairs(
                Medium.of(Rays.logVelocity((x, z) -> 2400)), List.of(Rays.fromPlane(2400, 3000, 500, 1000, 0.4)), null);
        assertEquals(0, rays.residuals[0], 1e-6);
        assertEquals(Math.tan(0.4), rays.slopes[0], 1e-9);
        assertEquals(1000 / Math.cos(0.4) + (rays.positions[0] - 3000) * Math.tan(0.4), rays.depths[0], 1e-6);
    }

    @Test
    void aFasterModelPutsTheBeamAtALongerOffset() {
        Beam beam = Rays.fromPlane(2000, 3000, 500, 1000, 0);
        double p = beam.offsetSlope() / 2;
        double expected = beam.tau() * p / (2 * (1 / (2100.0 * 2100) - p * p));
        assertEquals(
                expected - 500,
                new RayPairs(Medium.of(Rays.logVelocity((x, z) -> 2100)), List.of(beam), null).residuals[0],
                1e-6);
    }

    @Property(tries = 10, seed = "3")
    void passesTheDotProductTest(@ForAll int seed) {
        Checks.assertAdjoint(
                linearise(Rays.lumpy(), Rays.scattered(2200, 50, seed)),
                Rays.lumpy().values().length,
                seed,
                1e-5);
    }

    @Property(tries = 10, seed = "5")
    void writingOverAnOperatorLeavesNothingOfIt(@ForAll int seed) {
        List<Beam> beams = Rays.scattered(2200, 50, seed);
        double[] weights = Checks.random(50, 1, seed);
        OffsetOperator reused = linearise(Rays.lumpy(), beams);
        for (double velocity : new double[] {1500, 2600, 1900}) {
            Grid model = Rays.logVelocity((x, z) -> velocity);
            Medium medium = Medium.of(model);
            var unused = new RayPairs(medium, beams, new OffsetOperator.Builder(medium, reused));
            OffsetOperator fresh = linearise(model, beams);
            assertArrayEquals(fresh.transpose(weights), reused.transpose(weights));
            assertArrayEquals(fresh.squaredColumns(weights), reused.squaredColumns(weights));
        }
    }

    @Test
    void aBeamThatLosesItsRaysHasNoResidualAndNoRow() {
        List<Beam> beams = List.of(Rays.fromPlane(2000, 3000, 500, 1000, 0));
        OffsetOperator operator = linearise(Rays.lumpy(), beams);
        Medium undefined = Medium.of(Rays.logVelocity((x, z) -> z < 500 ? 2000 : Double.NaN));
        assertTrue(Double.isNaN(
                new RayPairs(undefined, beams, new OffsetOperator.Builder(undefined, operator)).residuals[0]));
        assertEquals(0, Numbers.maxAbs(operator.transpose(new double[] {1})));
    }

    @Property(tries = 10, seed = "4")
    void isTheDerivativeOfTheModelledOffsets(@ForAll int seed) {
        Grid model = Rays.lumpy();
        List<Beam> beams = Rays.scattered(2200, 50, seed);
        double[] change = model.with(Checks.random(model.values().length, 1e-6, seed))
                .smoothed(100, 60)
                .values();
        DoubleFunction<double[]> offsets = step ->
                new RayPairs(Medium.of(model.with(Numbers.plus(model.values(), step, change))), beams, null).residuals;
        double[] difference = Numbers.plus(offsets.apply(0.5), -1, offsets.apply(-0.5));
        assertEquals(
                0,
                Numbers.norm(Numbers.plus(linearise(model, beams).apply(change), -1, difference)),
                1e-4 * Numbers.norm(difference));
    }

    /** The stations lie on a plane that is parallel to the reflector, so the times are those of a flat earth, turned. */
    @Property(tries = 20, seed = "6")
    void raysFromSlopingStationsMeetOnTheReflector(@ForAll @DoubleRange(min = -0.15, max = 0.15) double slope) {
        double stretch = Math.hypot(1, slope);
        Beam flat = Rays.fromPlane(2400, 3000, 400 * stretch, 900, 0);
        Beam beam = new Beam(3000, 400, flat.time(), 0, flat.offsetSlope() * stretch, 60, 1, 60, 1);
        double[] depths = Numbers.tabulate(Rays.ALONG.count(), i -> 453 + slope * (Rays.ALONG.at(i) - 3000));
        RayPairs rays = new RayPairs(
                Medium.of(
                        Rays.logVelocity((x, z) -> 2400),
                        new Surface(Ground.level(0), Rays.ALONG, depths, depths, 1 / 2400.0)),
                List.of(beam),
                null);
        assertEquals(0, rays.residuals[0], 1e-6);
        assertEquals(453 + 900 / stretch, rays.depths[0], 1e-6);
        assertEquals(slope, rays.slopes[0], 1e-9);
    }
}
