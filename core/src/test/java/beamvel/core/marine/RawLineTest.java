package beamvel.core.marine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.model.Basis;
import beamvel.core.tomo.WeightedBeam;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is done to the beams and the prior of a raw line, on beams whose right values are known. */
class RawLineTest {
    private static final double WATER = 1500;
    private static final double ROCK = 1875;
    private static final double FREQUENCY = 30;
    private static final Water LEVEL = new Water(WATER, SeaFloor.level(300));

    /** A beam on the hyperbola with this apex and this moment t v², whose offsets have a spread of 200 m. */
    private static WeightedBeam beam(double halfOffset, double apex, double moment) {
        double time = Math.sqrt(apex * apex + 4 * halfOffset * halfOffset * apex / moment);
        double slope = 4 * halfOffset * apex / (moment * time);
        double width = halfOffset * Numbers.square(time / apex) / (2 * Math.PI * FREQUENCY * 200 * slope);
        return new WeightedBeam(new Beam(0, halfOffset, time, 0, slope, width, 0.8, 50, 1), 1, 5);
    }

    @Test
    void theMuteTakesTheFloorAndLeavesTheBedsBelow() {
        Axis time = new Axis(300, 0, 0.004);
        float[] ones = new float[time.count()];
        Arrays.fill(ones, 1);
        float[] muted = new FloorMute(LEVEL, FREQUENCY)
                .apply(new Gather(time, new double[1], new double[] {400}, new float[][] {ones}))
                .traces()[0];
        double arrival = 1000 / WATER;
        assertEquals(0, muted[time.nearest(arrival + 0.8 / FREQUENCY)]);
        assertEquals(1, muted[time.nearest(arrival + 2.2 / FREQUENCY)]);
    }

    @Test
    void aPegLegLosesItsWeightAndAPrimaryUnderASlowLayerDoesNot() {
        double trip = 0.4;
        double parent = trip * WATER * WATER + 0.5 * 2200 * 2200;
        List<WeightedBeam> weighed = new PegLegs(LEVEL, FREQUENCY)
                .select(
                        0,
                        List.of(
                                beam(400, 0.9, parent),
                                beam(400, 0.9 + trip, parent + trip * WATER * WATER),
                                beam(400, 0.9 + trip, parent + trip * 1750 * 1750)));
        assertArrayEquals(
                new double[] {1, 0.1, 1},
                weighed.stream().mapToDouble(WeightedBeam::weight).toArray(),
                1e-9);
    }

    @Test
    void aBeamWithoutSemblanceCountsForNothingAndABlendAsMuchAsAClearOne() {
        List<WeightedBeam> beams = Stream.of(0.04, 0.4, 0.9)
                .map(semblance -> new WeightedBeam(new Beam(0, 400, 1, 0, 4e-4, 40, semblance, 400, 1), 1, 5))
                .toList();
        List<WeightedBeam> weighed = new SemblanceErrors(FREQUENCY).select(0, beams);
        assertEquals(0, weighed.get(0).weight());
        assertTrue(weighed.get(1).weight() > 0);
        assertEquals(weighed.get(2).weight(), weighed.get(1).weight());
        assertTrue(weighed.get(1).precision() > weighed.get(2).precision());
    }

    private static WeightedBeam under(DoubleUnaryOperator depth, WeightedBeam beam) {
        Axis along = Axis.covering(-2000, 2000, 5);
        double[] positions = Numbers.tabulate(along.count(), along::at);
        SeaFloor floor =
                new SeaFloor(positions, Arrays.stream(positions).map(depth).toArray());
        return new FloorRelief(new Water(WATER, floor), FREQUENCY, 5)
                .select(0, List.of(beam))
                .get(0);
    }

    @Test
    void aPlaneFloorChangesNoBeam() {
        WeightedBeam beam = beam(500, 1, 2000 * 2000);
        WeightedBeam same = under(x -> 300 + 0.1 * x, beam);
        assertEquals(beam.beam().time(), same.beam().time(), 1e-12);
        assertEquals(beam.beam().offsetSlope(), same.beam().offsetSlope(), 1e-12);
        assertEquals(beam.precision(), same.precision(), 1e-9);
    }

    @Test
    void aRippleThatTheBeamAveragesOutBendsItAsSnellsLawSays() {
        WeightedBeam beam = beam(500, 1, 2000 * 2000);
        double p = beam.beam().offsetSlope() / 2;
        double inWater = Math.asin(p * WATER);
        double crossing = 500 - 300 * Math.tan(inWater);
        double tilt = 0.02;
        WeightedBeam bent = under(x -> x < 0 ? 300 : 300 + tilt * 30 * Math.sin((x - crossing) / 30), beam);
        // The ray that comes up through the rock at the same angle, and now meets a tilted floor.
        double refracted = Math.asin(WATER / ROCK * Math.sin(Math.asin(p * ROCK) - tilt)) + tilt;
        double expected = Math.sin(refracted) / WATER - p;
        assertEquals(expected, bent.beam().offsetSlope() - 2 * p, 0.1 * Math.abs(expected));
        assertTrue(bent.precision() > beam.precision());
    }

    private static Basis profile(double slope) {
        Axis along = new Axis(7, 0, 50);
        Axis down = new Axis(30, 5, 10);
        return new BedProfileBasis(Grid.of(along, down, (x, z) -> slope), along, down, 80, 0.04);
    }

    @Test
    void theProfileFollowsTheBedsAndFadesOverItsLength() {
        double[] coefficients = new double[30];
        coefficients[10] = 1;
        double[] grid = new double[210];
        profile(0.2).addTo(grid, coefficients);
        for (int column = 0; column < 7; column++) {
            int top = 30 * column + 10 + column - 3;
            assertEquals(0, grid[top - 1], 1e-9);
            assertEquals(1, grid[top], 1e-9);
            assertEquals(Math.exp(-1), grid[top + 8], 1e-9);
        }
    }

    @Test
    void theProfilePassesTheDotProductTest() {
        Basis basis = profile(0.13);
        Random random = new Random(1);
        double[] coefficients = random.doubles(basis.spreads().length).toArray();
        double[] data = random.doubles(210).toArray();
        double[] grid = new double[data.length];
        basis.addTo(grid, coefficients);
        assertEquals(Numbers.dot(grid, data), Numbers.dot(coefficients, basis.project(data)), 1e-10);
    }
}
