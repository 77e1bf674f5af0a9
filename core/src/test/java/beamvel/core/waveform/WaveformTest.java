package beamvel.core.waveform;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Checks;
import beamvel.core.Gather;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.optim.Evaluation;
import beamvel.core.ray.Medium;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    private static AcousticEarth earth(WaveformModel model, boolean freeSurface) {
        Grid logVelocity = Grid.of(ALONG, BAND.rows(), model.logVelocity()::sample);
        return AcousticEarth.of(logVelocity, new double[logVelocity.values().length], BAND, freeSurface);
    }

    /** With another polarity and scale than the modelled wavelet, and a sample late. */
    private static BandShot shot(WaveformModel truth, double position) {
        return shot(truth, position, false);
    }

    private static BandShot shot(WaveformModel truth, double position, boolean freeSurface) {
        Station[] receivers = IntStream.range(0, 20)
                .mapToObj(j -> new Station(j, 20 + 110.0 * j, 0, 10))
                .toArray(Station[]::new);
        double[][] gains = Arrays.stream(receivers)
                .map(at -> BAND.gain(at.position() - position))
                .toArray(double[][]::new);
        Station source = new Station(0, position, 0, 7);
        double[][] traces = new ShotModelling(
                        earth(truth, freeSurface), new BandShot(source, receivers, gains, gains), BAND)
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
                        earth(uniform, false),
                        new BandShot(new Station(0, 0, 0, 500), receivers, new double[0][], new double[0][]),
                        BAND)
                .traces(new float[0][]);
        double[] earlier = Arrays.copyOfRange(traces[1], 10, traces[1].length + 10);
        assertTrue(Numbers.dot(traces[0], earlier) > 0.99 * Numbers.norm(traces[0]) * Numbers.norm(earlier));
    }

    @Test
    void aFreeSurfaceActsAsASourceOfTheOtherSignAboveIt() {
        WaveformModel uniform = new WaveformModel(
                model(0).logVelocity().map(value -> Math.log(1800)), model(0).logDensity(), model(0).freedom());
        double down = 400;
        DoubleFunction<double[]> open = depth -> trace(earth(uniform, false), depth, down + 300);
        double[] ghosted = trace(earth(uniform, true), 40, 300);
        double[] expected = Numbers.plus(open.apply(down + 40), -1, open.apply(down - 40));
        assertEquals(0, Numbers.norm(Numbers.plus(ghosted, -1, expected)) / Numbers.norm(expected), 0.1);
    }

    private static double[] trace(AcousticEarth earth, double sourceDepth, double receiverDepth) {
        Station[] receiver = {new Station(0, 600, 0, receiverDepth)};
        BandShot shot = new BandShot(new Station(0, 0, 0, sourceDepth), receiver, new double[0][], new double[0][]);
        return new ShotModelling(earth, shot, BAND).traces(new float[0][])[0];
    }

    @Test
    void theShareOfNoiseIsMeasuredAfterNeighboursAreSummed() {
        Axis time = new Axis(551, 0, 0.004);
        double[] halfOffsets = Numbers.tabulate(96, j -> 50 + 12.5 * j);
        float[][] clean = new float[96][time.count()];
        float[][] noisy = new float[96][time.count()];
        for (int j = 0; j < 96; j++) {
            double[] noise = Checks.random(time.count(), 1, j);
            for (int k = 0; k < time.count(); k++) {
                clean[j][k] = (float) BAND.wavelet(time.at(k) - Math.hypot(1.2, halfOffsets[j] / 1100));
                noisy[j][k] = (float) (clean[j][k] + noise[k]);
            }
        }
        BandShot pure = BandShot.of(new Gather(time, halfOffsets, halfOffsets, clean), BAND, h -> 0);
        BandShot mixed = BandShot.of(new Gather(time, halfOffsets, halfOffsets, noisy), BAND, h -> 0);
        double signal = IntStream.range(0, 24)
                .mapToDouble(j -> Numbers.square(Numbers.dot(pure.traces()[j], mixed.traces()[j])))
                .average()
                .orElseThrow();
        assertEquals(0, pure.noise(), 1e-3);
        assertTrue(signal < 0.9, "signal " + signal);
        assertEquals(1 - signal, mixed.noise(), 0.2 * (1 - signal));
    }

    /** The blocks are velocity, the common reflectivity, and that of each of two groups of shots. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theGradientLeavesAnErrorOfSecondOrder(boolean freeSurface) {
        List<BandShot> shots = List.of(shot(model(0.15), 0, freeSurface), shot(model(0.15), 1000, freeSurface));
        StartPrior prior =
                new StartPrior(model(-0.1).logVelocity(), model(0).freedom().map(one -> 0.01), 100, 0.5);
        WaveformProblem problem = new WaveformProblem(
                BAND,
                ALONG,
                model(0),
                freeSurface,
                new Freedom(model(0).freedom(), 1, 100, prior),
                new Axis(2, 0, 1000));
        Evaluation at = problem.evaluate(Checks.random(problem.unknowns(), 0.002, 1), shots, 1);
        int size = problem.unknowns() / 4;
        for (int block = 0; block < 4; block++) {
            int first = block * size;
            double[] direction = Numbers.tabulate(4 * size, i -> i >= first && i < first + size ? at.gradient()[i] : 0);
            double slope = Numbers.dot(direction, at.gradient());
            DoubleUnaryOperator error =
                    step -> Math.abs(problem.evaluate(Numbers.plus(at.point(), step, direction), shots, 1)
                                    .value()
                            - at.value()
                            - step * slope);
            double step = Math.min(0.02 / Numbers.maxAbs(direction), 0.008 / slope);
            assertEquals(4, error.applyAsDouble(step) / error.applyAsDouble(step / 2), 0.5, "block " + block);
        }
    }

    @Test
    void aLensIsFoundWithoutKnowingTheWavelet() {
        WaveformModel truth = model(0.15);
        List<BandShot> shots =
                IntStream.range(0, 8).mapToObj(i -> shot(truth, 300.0 * i)).toList();
        PatchResult found = new PatchFit(BAND, shots).from(model(0), Freedom.common(model(0).freedom(), null), 12);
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
