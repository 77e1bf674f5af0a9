package beamvel.core.marine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.model.Basis;
import beamvel.core.model.Trend;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each step on traces that are made from rays, so that the right result is known. */
class MarineStepsTest {
    private static final Axis TIME = new Axis(500, 0, 0.004);
    private static final double WATER = 1490;
    private static final double FREQUENCY = 28;

    private static double ricker(double time) {
        double squared = Numbers.square(Math.PI * FREQUENCY * time);
        return (1 - 2 * squared) * Math.exp(-squared);
    }

    /** Traces by full offset and time, 25 m apart. */
    private static Gather gather(double midpoint, DoubleBinaryOperator amplitude) {
        double[] halfOffsets = Numbers.tabulate(48, j -> 50 + 12.5 * j);
        float[][] traces = new float[halfOffsets.length][TIME.count()];
        for (int j = 0; j < traces.length; j++) {
            for (int i = 0; i < TIME.count(); i++) {
                traces[j][i] = (float) amplitude.applyAsDouble(2 * halfOffsets[j], TIME.at(i));
            }
        }
        return new Gather(TIME, Numbers.tabulate(traces.length, j -> midpoint), halfOffsets, traces);
    }

    private static double event(double apex, double velocity, double offset, double time) {
        return ricker(time - Math.hypot(apex, offset / velocity));
    }

    /** The RMS difference on the nearer half of the cable, between two times. */
    private static double difference(Gather a, Gather b, double from, double to) {
        double sum = 0;
        for (int j = 0; j < a.fold() / 2; j++) {
            for (int i = TIME.nearest(from); i <= TIME.nearest(to); i++) {
                sum += Numbers.square(a.traces()[j][i] - b.traces()[j][i]);
            }
        }
        return Math.sqrt(sum);
    }

    @Test
    void swellGoesAndTheSignalStays() {
        DoubleBinaryOperator signal =
                (x, t) -> event(0.6, 1700, x, t) + event(1.3, 2100, x, t) + event(1.62, 2300, x, t);
        Gather clean = gather(0, signal);
        Gather noisy = gather(
                0,
                (x, t) -> signal.applyAsDouble(x, t)
                        + (x % 175 == 0 ? 3 * Math.sin(50 * t + x) + 9 * Math.sin(17 * t) : 0));
        SwellFilter filter = new SwellFilter(20);
        assertTrue(difference(filter.apply(noisy), clean, 0.3, 1.7) < 0.03 * difference(noisy, clean, 0.3, 1.7));
        assertTrue(
                difference(filter.apply(clean), clean, 0, 2) < 0.03 * difference(gather(0, (x, t) -> 0), clean, 0, 2));
    }

    @ParameterizedTest
    @CsvSource({"0.025, 0.11, 0.35", "0.04, 0.16, 0.3", "0.06, 0.13, 0.45"})
    void theDelayAndTheBubbleAreRemoved(double delay, double period, double share) {
        DoubleUnaryOperator gun = t ->
                ricker(t - delay) + share * ricker(t - delay - period) + share * share * ricker(t - delay - 2 * period);
        Random random = new Random(5);
        List<Gather> gathers = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            double[] apexes = random.doubles(20, 0.7, 1.9).toArray();
            double[] strengths = random.doubles(20, -0.3, 0.3).toArray();
            gathers.add(gather(0, (x, t) -> {
                double sum = Math.pow(x / 100, -2) * gun.applyAsDouble(t - x / WATER);
                for (int k = 0; k < apexes.length; k++) {
                    double late = t - Math.hypot(apexes[k], x / (1400 + 400 * apexes[k]));
                    sum += late > -0.1 && late < 0.5 ? strengths[k] * gun.applyAsDouble(late) : 0;
                }
                return sum;
            }));
        }
        DirectWave direct = DirectWave.find(gathers, FREQUENCY).orElseThrow();
        assertEquals(WATER, direct.velocity(), 3);
        assertTrue(direct.isGhosted());
        WaveletFilter filter = new WaveletDesign(gathers, FREQUENCY, Double.POSITIVE_INFINITY).from(direct);
        assertEquals(delay, filter.advance(), 0.002);

        Envelopes after = new Envelopes(filter.apply(gather(0, (x, t) -> gun.applyAsDouble(t - 1))), FREQUENCY);
        double[] envelope = after.of(0);
        assertEquals(1, after.time.at(Envelopes.summit(envelope, Envelopes.indexOfLargest(envelope))), 0.002);
        assertTrue(after.at(0, 1 + period) < 0.4 * share * after.at(0, 1), "the bubble remains");
    }

    @Test
    void inShallowWaterTheDirectWaveIsFoundOnTheFirstChannels() {
        // Shots 50 m apart leave a midpoint every fourth channel, and the floor overtakes the direct wave within six.
        double water = 1530;
        double floor = 2 * 110 / water;
        Gather shot = gather(
                0,
                (x, t) -> Math.pow(x / 100, -2) * ricker(t - 0.03 - x / water)
                        + 2 * event(floor, water, x, t - 0.03)
                        + 0.3 * event(0.9, 2000, x, t - 0.03));
        IntFunction<Gather> channels = i -> {
            Gather few =
                    shot.select(IntStream.range(0, 12).map(j -> 4 * j + i % 4).toArray());
            return new Gather(TIME, Numbers.tabulate(12, j -> 12.5 * i), few.halfOffsets(), few.traces());
        };
        int count = 80;
        Line line = new Line(
                TIME,
                IntStream.range(0, count).toArray(),
                Numbers.tabulate(count, i -> 12.5 * i),
                12.5,
                true,
                IntStream.range(0, count).map(i -> 12).toArray(),
                Numbers.tabulate(count, i -> channels.apply(i).halfOffsets()[0]),
                Numbers.tabulate(count, i -> channels.apply(i).halfOffsets()[11]));
        MarinePlanner.Plan plan = MarinePlanner.plan(
                        new MarineLine(
                                line,
                                channels::apply,
                                i -> channels.apply(i).select(new int[] {0}),
                                true,
                                6,
                                8,
                                SeaFloor.level(110)),
                        MarineOptions.DEFAULT)
                .orElseThrow();
        assertEquals(water, plan.findings().velocity(), 8);
        assertEquals(110, plan.floor().depthAt(500), 3);
    }

    @Test
    void aSlopingFloorIsMigratedAndStrayPicksAreDropped() {
        double slope = 0.25;
        double cosine = Math.cos(Math.atan(slope));
        IntFunction<Gather> at = i -> gather(12.5 * i, (x, t) -> {
            double apex = 2 * (200 + slope * 12.5 * i) * cosine / WATER;
            return event(apex, WATER / cosine, x, t) + (i % 17 == 5 ? event(0.15, WATER, x, t) : 0);
        });
        Gather near = Gather.join(IntStream.range(0, 80)
                .mapToObj(i -> at.apply(i).select(new int[] {0}))
                .toList());
        FloorPicker picker = new FloorPicker(WATER, FREQUENCY, 0);
        FloorPicker.Found found = picker.find(near, List.of(at.apply(20), at.apply(50)), null, false)
                .orElseThrow();
        assertEquals(WATER, found.velocity(), 10);
        SeaFloor floor = picker.floorOf(found.picks(), WATER);
        for (double x = 0; x < 850; x += 25) {
            assertEquals(200 + slope * x, floor.depthAt(x), 2, "at " + x);
        }
    }

    @Test
    void aReflectionThroughRockIsNoFloor() {
        Gather rock = gather(0, (x, t) -> event(0.5, 1750, x, t));
        assertTrue(new FloorPicker(WATER, FREQUENCY, 0)
                .find(rock.select(new int[] {0}), List.of(rock), null, false)
                .isEmpty());
    }

    @Test
    void multiplesGoAndASlowPrimaryStays() {
        double floor = 0.3;
        // The primary at 1.75 s is slower than the one above it, and as slow as a peg-leg.
        DoubleBinaryOperator primaries =
                (x, t) -> event(floor, WATER, x, t) + 0.5 * event(1, 1900, x, t) + 0.3 * event(1.75, 1800, x, t);
        double pegLeg = Math.sqrt((1900 * 1900 + floor * WATER * WATER) / (1 + floor));
        Gather clean = gather(0, primaries);
        Gather ringing = gather(
                0,
                (x, t) -> primaries.applyAsDouble(x, t)
                        - 0.25 * event(2 * floor, WATER, x, t)
                        + 0.06 * event(3 * floor, WATER, x, t)
                        - 0.25 * event(1 + floor, pegLeg, x, t));
        Gather after = new FloorMultiples(
                        new Water(WATER, SeaFloor.level(floor * WATER / 2)), new Trend(1700, 0.5, 0), FREQUENCY)
                .apply(ringing);
        assertTrue(
                difference(after, clean, 0.57, 0.8) < 0.4 * difference(ringing, clean, 0.57, 0.8),
                "the floor's multiple");
        assertTrue(difference(after, clean, 1.25, 1.45) < 0.4 * difference(ringing, clean, 1.25, 1.45), "the peg-leg");
        assertTrue(
                difference(after, clean, 1.7, 1.9) < 0.1 * difference(gather(0, (x, t) -> 0), clean, 1.7, 1.9),
                "the slow primary");
    }

    @Test
    void theBurialBasisPassesTheDotProductTest() {
        Basis basis = new BurialBasis(
                new Axis(7, 0, 50),
                new Axis(30, 5, 10),
                new SeaFloor(new double[] {0, 300}, new double[] {40, 170}),
                60);
        Random random = new Random(1);
        double[] coefficients = random.doubles(basis.spreads().length).toArray();
        double[] data = random.doubles(210).toArray();
        double[] grid = new double[data.length];
        basis.addTo(grid, coefficients);
        assertEquals(Numbers.dot(grid, data), Numbers.dot(coefficients, basis.project(data)), 1e-10);
    }
}
