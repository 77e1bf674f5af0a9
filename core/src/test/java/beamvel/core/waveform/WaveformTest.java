package beamvel.core.waveform;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Checks;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.optim.Evaluation;
import beamvel.core.ray.Medium;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WaveformTest {
    private static final BandDesign BAND = new BandDesign(4, 4.5, 75, 1100, 3200, 2.2, 1800);
    private static final Axis ALONG = Axis.covering(-2200, 4400, BAND.cell());
    private static final Axis DOWN = Medium.layers(50, 25);

    private static WaveformModel model(double lens) {
        Grid zeros = Grid.zeros(ALONG, DOWN);
        return new WaveformModel(
                Grid.of(
                        ALONG,
                        DOWN,
                        (x, z) -> Math.log(1800 + 0.9 * z)
                                + lens * Math.exp(-(Numbers.square(x - 1100) + Numbers.square(z - 450)) / 4e4)),
                zeros,
                zeros.map(value -> 1));
    }

    private static AcousticEarth earth(WaveformModel model) {
        Grid logVelocity = Grid.of(ALONG, BAND.rows(), model.logVelocity()::sample);
        return AcousticEarth.of(logVelocity, new double[logVelocity.values().length], BAND);
    }

    /** With another polarity and scale than the modelled wavelet, and a sample late. */
    private static BandShot shot(WaveformModel truth, double position) {
        Station[] receivers = IntStream.range(0, 20)
                .mapToObj(j -> new Station(j, 20 + 110.0 * j, 0, 10))
                .toArray(Station[]::new);
        double[][] gains = Arrays.stream(receivers)
                .map(at -> BAND.gain(at.position() - position))
                .toArray(double[][]::new);
        Station source = new Station(0, position, 0, 7);
        double[][] traces = new ShotModelling(earth(truth), new BandShot(source, receivers, gains, gains), BAND)
                .traces(new float[0][]);
        for (int j = 0; j < traces.length; j++) {
            double[] own = traces[j];
            double[] late = Numbers.times(gains[j], Numbers.tabulate(own.length, k -> own[Math.max(0, k - 1)]));
            traces[j] = Numbers.times(-1 / Numbers.norm(late), late);
        }
        return new BandShot(source, receivers, gains, traces);
    }

    @Test
    void theDirectWaveOfAUniformEarthArrivesOnTime() {
        WaveformModel uniform = model(0);
        uniform = new WaveformModel(
                uniform.logVelocity().map(value -> Math.log(1800)), uniform.logDensity(), uniform.freedom());
        Station[] receivers = {
            new Station(0, 700, 0, 500),
            new Station(1, 700 + 1800 * 10 * BAND.samples().step(), 0, 500)
        };
        double[][] traces = new ShotModelling(
                        earth(uniform),
                        new BandShot(new Station(0, 0, 0, 500), receivers, new double[0][], new double[0][]),
                        BAND)
                .traces(new float[0][]);
        double[] earlier = Arrays.copyOfRange(traces[1], 10, traces[1].length + 10);
        assertTrue(Numbers.dot(traces[0], earlier) > 0.99 * Numbers.norm(traces[0]) * Numbers.norm(earlier));
    }

    @Test
    void theGradientLeavesAnErrorOfSecondOrder() {
        List<BandShot> shots = List.of(shot(model(0.15), 0));
        WaveformProblem problem = new WaveformProblem(BAND, ALONG, model(0));
        Evaluation at = problem.evaluate(new double[problem.unknowns()], shots);
        int half = problem.unknowns() / 2;
        for (int block = 0; block < 2; block++) {
            int first = block * half;
            double[] direction = Numbers.tabulate(2 * half, i -> i >= first && i < first + half ? at.gradient()[i] : 0);
            double slope = Numbers.dot(direction, at.gradient());
            DoubleUnaryOperator error =
                    step -> Math.abs(problem.misfit(Numbers.times(step, direction), shots) - at.value() - step * slope);
            double step = 0.02 / Numbers.maxAbs(direction);
            assertEquals(4, error.applyAsDouble(step) / error.applyAsDouble(step / 2), 0.5, "block " + block);
        }
    }

    @Test
    void aLensIsFoundWithoutKnowingTheWavelet() {
        WaveformModel truth = model(0.15);
        List<BandShot> shots =
                IntStream.range(0, 8).mapToObj(i -> shot(truth, 300.0 * i)).toList();
        PatchResult found = new WaveformBand(0, BAND, model(0), List.of()).stack(0, shots);
        assertTrue(found.kept() && found.after() < 0.4 * found.before(), found.before() + " to " + found.after());
        // The lens is narrower than the band's wavelength, so only a part of its peak can come back.
        double peak = found.velocityChange().sample(1100, 450);
        assertTrue(peak > 0.15 / 2 && peak < 0.15, "peak " + peak);
    }

    @Test
    void noiseIsNotKept() {
        BandShot any = shot(model(0), 0);
        List<BandShot> shots = IntStream.range(0, 6)
                .mapToObj(i -> new BandShot(
                        any.source(),
                        any.receivers(),
                        any.gains(),
                        IntStream.range(0, any.traces().length)
                                .mapToObj(j -> Checks.random(any.traces()[j].length, 1, 100L * i + j))
                                .map(noise -> Numbers.times(1 / Numbers.norm(noise), noise))
                                .toArray(double[][]::new)))
                .toList();
        PatchResult found = new WaveformBand(0, BAND, model(0), List.of()).stack(0, shots);
        assertFalse(found.kept());
        assertArrayEquals(
                model(0).logVelocity().values(),
                model(0).after(List.of(found)).logVelocity().values());
    }

    @Property(tries = 50, seed = "3")
    void patchesOverlapAndHoldEveryShot(@ForAll @IntRange(min = 12, max = 900) int count) {
        List<WaveformBand.Patch> patches = WaveformBand.patches(Numbers.tabulate(count, i -> 50.0 * i), 40, 1000);
        assertEquals(
                count,
                patches.stream()
                        .flatMapToInt(patch -> Arrays.stream(patch.shots()))
                        .distinct()
                        .count());
        for (int i = 1; i < patches.size(); i++) {
            int[] before = patches.get(i - 1).shots();
            assertTrue(before.length <= 81
                    && before[before.length - 1] - patches.get(i).shots()[0] >= 18);
        }
    }
}
