package beamvel.core.wave;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Checks;
import beamvel.core.Kernels;
import beamvel.core.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WaveTest {
    private static final double SPEED = 2000;
    private static final double RICKER = 15;

    private static float[] noise(int count, long seed) {
        double[] values = Checks.random(count, 1, seed);
        float[] floats = new float[count];
        IntStream.range(0, count).forEach(i -> floats[i] = (float) values[i]);
        return floats;
    }

    private static double ricker(double t) {
        double phase = Numbers.square(Math.PI * RICKER * t);
        return (1 - 2 * phase) * Math.exp(-phase);
    }

    private static float[] signal(Axis time) {
        float[] signal = new float[time.count()];
        IntStream.range(0, signal.length).forEach(n -> signal[n] = (float) ricker(time.at(n)));
        return signal;
    }

    /** The wavelet convolved with 1 / (2π √(t² − T²)); with t = T cosh θ the integrand has no pole. */
    private static double green(double distance, double t) {
        double sum = 0;
        double step = 1e-3;
        for (double angle = step / 2; distance / SPEED * Math.cosh(angle) < t + 0.1; angle += step) {
            sum += ricker(t - distance / SPEED * Math.cosh(angle));
        }
        return sum * step / (2 * Math.PI);
    }

    private static double errorAt(double x, double z, float[] trace, Axis time, double until) {
        double[] exact = Numbers.tabulate(
                time.count(),
                n -> green(Math.hypot(x - 403, z - 8), time.at(n)) - green(Math.hypot(x - 403, z + 8), time.at(n)));
        return Numbers.norm(Numbers.tabulate(time.nearest(until), n -> trace[n] - exact[n])) / Numbers.norm(exact);
    }

    /** The record is long enough for the sides to reflect, were they not absorbing. */
    @Test
    void aPointSourceUnderTheSurfaceGivesTheAnalyticField() {
        WaveGrid grid = new WaveGrid(new Axis(144, 0, 8), 170);
        Axis time = Axis.covering(-0.09, 0.9, 0.001);
        double[][] places = {{410, 605}, {701, 403}, {850, 207}, {603, 12}};
        float[][] traces = new WaveMedium(grid, time, grid.tabulate((x, z) -> SPEED), SPEED, 605)
                .shoot(
                        new GridPoint(grid, 403, 8),
                        signal(time),
                        Arrays.stream(places)
                                .map(at -> new GridPoint(grid, at[0], at[1]))
                                .toList());
        for (int j = 0; j < places.length; j++) {
            double x = places[j][0];
            double z = places[j][1];
            double direct = errorAt(x, z, traces[j], time, Math.hypot(x - 403, z) / SPEED + 0.08);
            double whole = errorAt(x, z, traces[j], time, time.last());
            assertTrue(direct < 0.02 && whole < 0.05, "RMS errors " + direct + " and " + whole + " at " + x + ", " + z);
        }
    }

    @Test
    void anUnstableTimeStepIsRefused() {
        WaveGrid grid = new WaveGrid(new Axis(64, 0, 10), 20);
        assertThrows(
                IllegalArgumentException.class,
                () -> new WaveMedium(grid, new Axis(10, 0, 0.0031), grid.tabulate((x, z) -> SPEED), SPEED, 10));
    }

    private static final WaveGrid GRID = new WaveGrid(new Axis(96, 0, 12), 50);
    private static final Axis TIME = Axis.covering(-0.09, 0.5, 0.002);
    private static final GridPoint SOURCE = new GridPoint(GRID, 400, 9);
    private static final List<GridPoint> RECEIVERS =
            List.of(new GridPoint(GRID, 505, 13), new GridPoint(GRID, 730, 20));

    private static WaveMedium medium(DoubleBinaryOperator change) {
        return new WaveMedium(
                GRID, TIME, GRID.tabulate((x, z) -> (1700 + 0.2 * x + z) * (1 + change.applyAsDouble(x, z))), 3000, 20);
    }

    private static BornModelling born(int stride, long room) {
        return new BornModelling(medium((x, z) -> 0), SOURCE, signal(TIME), RECEIVERS, stride, room);
    }

    private static double blob(double x, double z) {
        return Math.exp(-Numbers.square((x - 520) / 60) - Numbers.square((z - 250) / 20));
    }

    @Test
    void bornIsTheDerivativeOfTheFullEquation() {
        double size = 0.01;
        float[] faster = medium((x, z) -> size * blob(x, z)).shoot(SOURCE, signal(TIME), RECEIVERS)[0];
        float[] slower = medium((x, z) -> -size * blob(x, z)).shoot(SOURCE, signal(TIME), RECEIVERS)[0];
        float[] linear = born(1, Long.MAX_VALUE).model(GRID.tabulate(WaveTest::blob))[0];
        double[] change = Numbers.tabulate(linear.length, n -> (faster[n] - slower[n]) / (2 * size));
        assertEquals(
                0,
                Numbers.norm(Numbers.tabulate(linear.length, n -> linear[n] - change[n])) / Numbers.norm(change),
                0.01);
    }

    @Property(tries = 6, seed = "3")
    void migrationIsTheTransposeOfBorn(@ForAll int seed, @ForAll @IntRange(min = 1, max = 6) int stride) {
        BornModelling born = born(stride, Long.MAX_VALUE);
        float[] reflectivity = noise(GRID.size(), seed);
        for (int i = 0; i < reflectivity.length; i++) {
            int column = i % GRID.width();
            reflectivity[i] *= column < WaveGrid.SPONGE || column >= GRID.width() - WaveGrid.SPONGE ? 0 : 1;
        }
        float[][] data = {noise(TIME.count(), seed + 1L), noise(TIME.count(), seed + 2L)};
        float[][] modelled = born.model(reflectivity);
        double size = Math.sqrt((dot(modelled[0], modelled[0]) + dot(modelled[1], modelled[1])) * 2 * TIME.count());
        assertTrue(size > 0);
        assertEquals(
                dot(modelled[0], data[0]) + dot(modelled[1], data[1]),
                dot(reflectivity, born.migrate(data)),
                1e-5 * size);
    }

    private static double dot(float[] a, float[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> (double) a[i] * b[i])
                .sum();
    }

    @Test
    void aRecomputedIncidentFieldGivesTheSameBits() {
        float[] reflectivity = GRID.tabulate(WaveTest::blob);
        BornModelling kept = born(3, Long.MAX_VALUE);
        BornModelling recomputed = born(3, 0);
        float[][] traces = kept.model(reflectivity);
        assertArrayEquals(kept.migrate(traces), recomputed.migrate(traces));
        assertArrayEquals(traces, recomputed.model(reflectivity));
    }

    @Property(tries = 12, seed = "5")
    void inheritedMemoryChangesNoBit(@ForAll boolean faster, @ForAll boolean wasKept, @ForAll boolean kept) {
        float[] reflectivity = GRID.tabulate(WaveTest::blob);
        BornModelling outdated = new BornModelling(
                medium((x, z) -> faster ? 0.1 : -0.2),
                SOURCE,
                signal(TIME),
                RECEIVERS,
                3,
                wasKept ? Long.MAX_VALUE : 0);
        float[][] earlier = outdated.model(reflectivity);
        BornModelling heir = born(3, kept ? Long.MAX_VALUE : 0);
        heir.inherit(outdated);

        BornModelling fresh = born(3, Long.MAX_VALUE);
        assertArrayEquals(fresh.model(reflectivity), heir.model(reflectivity));
        assertArrayEquals(earlier, outdated.model(reflectivity));
        assertArrayEquals(fresh.migrate(earlier), heir.migrate(earlier));
    }

    @Property(tries = 50, seed = "4")
    void theStencilsGiveTheSameBits(
            @ForAll int seed, @ForAll @IntRange(min = 1, max = 5) int vectors, @ForAll @IntRange(max = 9) int rows) {
        int width = vectors * StencilKernel.LANES;
        int size = (rows + 4) * width;
        List<float[]> results = new ArrayList<>();
        for (StencilKernel kernel : List.of(new ScalarStencilKernel(), Kernels.vector(StencilKernel.class))) {
            float[] before = noise(size, seed);
            kernel.step(
                    noise(size, seed + 1L),
                    before,
                    noise(size, seed + 2L),
                    noise(size, seed + 3L),
                    width,
                    2 * width,
                    size - 2 * width);
            results.add(before);
        }
        assertArrayEquals(results.get(0), results.get(1));
    }
}
