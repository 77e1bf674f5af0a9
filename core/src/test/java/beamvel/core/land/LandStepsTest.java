package beamvel.core.land;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.model.Ground;
import beamvel.core.model.Surface;
import beamvel.core.refraction.ArrivalCurve;
import beamvel.core.refraction.FirstBreakPicker;
import beamvel.core.refraction.FirstBreaks;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class LandStepsTest {
    private static final Axis TIME = new Axis(500, 0, 0.004);
    private static final double FREQUENCY = 25;

    private static double causal(double time, double frequency) {
        double cycles = frequency * time;
        return cycles <= 0 ? 0 : 22 * cycles * cycles * Math.exp(-3.5 * cycles) * Math.sin(2 * Math.PI * cycles);
    }

    /** Twelve traces, 50 m apart, from a function of the trace's index and the time. */
    private static Gather gather(Axis time, DoubleBinaryOperator sample) {
        return new Gather(time, new double[12], Numbers.tabulate(12, j -> 25 + 25.0 * j), new float[12][]).map(j -> {
            float[] trace = new float[time.count()];
            IntStream.range(0, trace.length).forEach(i -> trace[i] = (float) sample.applyAsDouble(j, time.at(i)));
            return trace;
        });
    }

    private static double energy(float[] trace, double from, double to) {
        return IntStream.range(TIME.nearest(from), TIME.nearest(to))
                .mapToDouble(i -> trace[i] * trace[i])
                .sum();
    }

    @Property(tries = 10, seed = "1")
    void humGoesAndTheSignalStays(@ForAll @DoubleRange(min = 59.9, max = 60.1) double mains) {
        Gather clean = gather(TIME, (j, t) -> causal(t - 0.7, 50));
        Gather humming = gather(TIME, (j, t) -> causal(t - 0.7, 50) + 0.4 * Math.sin(2 * Math.PI * mains * t + j));
        float[] cleaned =
                HumRemoval.find(List.of(humming)).orElseThrow().apply(humming).traces()[3];
        assertArrayEquals(clean.traces()[3], cleaned, 0.06f);
    }

    @Test
    void noiseIsNoHum() {
        Random random = new Random(2);
        assertTrue(HumRemoval.find(List.of(gather(TIME, (j, t) -> random.nextGaussian())))
                .isEmpty());
    }

    @Test
    void groundRollIsTurnedDownAndReflectionsAreNot() {
        Random random = new Random(3);
        Gather raw = gather(
                TIME, (j, t) -> causal(t - 1.7, FREQUENCY) + 8 * causal(t - 0.1 * j, 9) + 0.03 * random.nextGaussian());
        float[] before = raw.traces()[0];
        float[] after = new BandBalance(FREQUENCY).apply(raw).traces()[0];
        assertTrue(energy(after, 0, 0.15) < 0.5 * energy(before, 0, 0.15));
        assertEquals(1, energy(after, 1.65, 1.85) / energy(before, 1.65, 1.85), 0.1);
    }

    @Property(tries = 10, seed = "4")
    void aCausalEventIsCentredOnItsOnset(@ForAll @DoubleRange(min = 18, max = 32) double peak) {
        Random random = new Random(5);
        Gather raw = gather(TIME, (j, t) -> causal(t - 1, peak) + 0.01 * random.nextGaussian());
        Gather wavelet = gather(new Axis(101, -0.2, 0.004), (j, t) -> causal(t, peak));
        float[] trace = ZeroPhasing.of(peak, List.of(raw), Optional.of(wavelet), 1 / peak)
                .apply(raw)
                .traces()[0];
        double centre = IntStream.range(TIME.nearest(0.9), TIME.nearest(1.1))
                        .mapToDouble(i -> trace[i] * trace[i] * TIME.at(i))
                        .sum()
                / energy(trace, 0.9, 1.1);
        assertEquals(1, centre, 0.1 / peak);
    }

    @Property(tries = 10, seed = "6")
    void firstBreaksAreFoundInNoiseWithTheirSigns(@ForAll int seed) {
        Random random = new Random(seed);
        Gather shot = gather(
                TIME,
                (j, t) -> j == 7
                        ? 0
                        : (j == 4 ? -1 : 1)
                                        * (causal(t - 0.05 - 0.025 * j, FREQUENCY) + 2 * causal(t - 0.3 - 0.1 * j, 10))
                                + 0.02 * random.nextGaussian());
        FirstBreaks picks = new FirstBreakPicker(
                        1 / FREQUENCY, new ArrivalCurve(new double[] {0, 100, 600}, new double[] {0, 0.08, 0.31}))
                .pick(shot);
        assertEquals(11, picks.count());
        picks.stream().forEach(pick -> {
            int trace = (int) (pick.offset() / 50) - 1;
            assertEquals(0.05 + 0.025 * trace, pick.time(), 0.15 / FREQUENCY);
            assertEquals(trace == 4 ? -1 : 1, pick.sign());
        });
    }

    @Test
    void levellingTakesOutTheTimeOfAValleysSides() {
        Axis along = new Axis(41, -400, 20);
        double[] depths = Numbers.tabulate(along.count(), i -> 50 - 0.1 * Math.abs(along.at(i)));
        Gather late = gather(TIME, (j, t) -> causal(t - 1 - 0.2 * (25 + 25 * j) / 2000, FREQUENCY));
        Gather level =
                new MidpointLevelling(new Surface(Ground.level(0), along, depths, depths, 1 / 2000.0)).apply(late);
        assertArrayEquals(gather(TIME, (j, t) -> causal(t - 1, FREQUENCY)).traces()[11], level.traces()[11], 0.03f);
    }
}
