package beamvel.core.crs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Checks;
import beamvel.core.Gather;
import beamvel.core.Kernels;
import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SemblanceTest {
    private static final double FREQUENCY = 25;
    private static final Surface EVENT = new Surface(0.5, 2e-4, 3e-7, 6e-7);

    /** A cosine under a Gaussian, along {@link #EVENT}'s hyperbolic surface, on 9 midpoints by 12 offsets. */
    private static Semblance onEvent(Axis input, boolean hyperbolic) {
        double[] distances = Numbers.tabulate(108, j -> 31 * Math.floorDiv(j, 12) - 100);
        double[] halfOffsets = Numbers.tabulate(108, j -> 27 * (j % 12));
        float[][] traces = new float[108][input.count()];
        for (int j = 0; j < traces.length; j++) {
            double arrival =
                    Math.hypot(EVENT.zeroOffsetTime(distances[j]), Math.sqrt(EVENT.moveout()) * halfOffsets[j]);
            for (int i = 0; i < input.count(); i++) {
                double periods = FREQUENCY * (input.at(i) - arrival);
                traces[j][i] = (float) (Math.cos(2 * Math.PI * periods) * Math.exp(-periods * periods));
            }
        }
        Axis time = SplineTraces.axisFor(input, FREQUENCY);
        Semblance semblance = new Semblance(
                time,
                SplineTraces.of(new Gather(input, distances, halfOffsets, traces), time, FREQUENCY),
                108,
                hyperbolic);
        for (int j = 0; j < traces.length; j++) {
            semblance.aperture().add(SplineTraces.start(time, j), distances[j], halfOffsets[j], 1 - j / 200.0);
        }
        return semblance;
    }

    @Test
    void anEventStacksToItsOwnHeightAtAnySamplingAndDelay() {
        for (Axis input : List.of(new Axis(120, 0, 0.008), new Axis(200, 0.102, 0.004), new Axis(1000, -0.05, 0.001))) {
            Semblance semblance = onEvent(input, true);
            assertEquals(1, semblance.along(EVENT), 1e-4);
            assertEquals(1, semblance.stack(), 2e-3);
            assertTrue(semblance.along(new Surface(0.5, 0, 0, EVENT.moveout())) < 0.2);
        }
    }

    @Test
    void theGradientPassesTheTaylorTest() {
        Surface start = new Surface(0.503, 2.2e-4, 2.5e-7, 6.3e-7);
        double[][] directions = {{1e-5, 0, 0}, {0, 1e-7, 0}, {0, 0, 2e-8}, {1e-5, 5e-8, -1e-8}};
        for (boolean hyperbolic : new boolean[] {true, false}) {
            Semblance semblance = onEvent(new Axis(250, 0, 0.004), hyperbolic);
            double[] gradient = new double[3];
            assertEquals(semblance.along(start), semblance.along(start, gradient));
            for (double[] direction : directions) {
                Checks.assertTaylor(
                        h -> semblance.along(start.with(Numbers.plus(start.coefficients(), h, direction))),
                        Numbers.dot(gradient, direction),
                        0.5);
            }
        }
    }

    @Test
    void aSurfaceOutsideTheRecordHasNoSemblance() {
        double[] gradient = {1, 1, 1};
        assertEquals(0, onEvent(new Axis(250, 0, 0.004), false).along(new Surface(9, 0, 0, 1e-6), gradient));
        assertArrayEquals(new double[3], gradient);
    }

    @Property(tries = 60, seed = "1")
    void theVectorKernelEqualsItsScalarTwin(@ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int count) {
        Random random = new Random(seed);
        Axis time = new Axis(90, 0, 1);
        float[] samples = new float[count * SplineTraces.rowLength(time)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) random.nextGaussian();
        }
        Aperture aperture = new Aperture(count);
        for (int j = 0; j < count; j++) {
            aperture.add(
                    SplineTraces.start(time, j),
                    40 * random.nextGaussian(),
                    50 * random.nextDouble(),
                    1 - random.nextDouble());
        }
        // Wild enough to leave the record at both ends, and to turn the squared time negative.
        CrsKernel.Operator operator = new CrsKernel.Operator(
                100 * random.nextFloat(),
                random.nextFloat() - 0.5f,
                2 * random.nextFloat() - 1,
                2 * random.nextFloat(),
                count % 2,
                20,
                99);
        assertArrayEquals(
                run(new ScalarCrsKernel(), operator, aperture, samples),
                run(Kernels.vector(CrsKernel.class), operator, aperture, samples));
    }

    private static float[][] run(CrsKernel kernel, CrsKernel.Operator operator, Aperture aperture, float[] samples) {
        Stream.concat(Stream.of(aperture.nearest, aperture.fractions), Stream.of(aperture.rates))
                .forEach(scratch -> Arrays.fill(scratch, Float.NaN));
        float[][] sums = new float[2][CrsKernel.SUMS];
        kernel.locate(operator, aperture);
        kernel.sum(samples, aperture, sums[0]);
        kernel.sumWithSlopes(samples, aperture, sums[1]);
        return sums;
    }
}
