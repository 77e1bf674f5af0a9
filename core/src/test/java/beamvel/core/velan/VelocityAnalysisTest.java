package beamvel.core.velan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.Axis;
import beamvel.core.Checks;
import beamvel.core.Kernels;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityModel;
import beamvel.core.model.VelocityProfile;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class VelocityAnalysisTest {
    @Property(tries = 40, seed = "1")
    void theVectorKernelEqualsItsScalarTwin(@ForAll long seed, @ForAll @IntRange(max = 79) int time) {
        Random random = new Random(seed);
        float[] samples = new float[9 * 80 * NmoKernel.LANES];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = random.nextBoolean() ? 0 : (float) random.nextGaussian();
        }
        Moveout moveout = new Moveout(
                new Axis(80, 0, 0.004), random.doubles(9, 0, 400).sorted().toArray(), new Axis(7, 1400, 230), 2);
        moveout.moveTo(time);
        float[][] scalar = new float[2][7 * NmoKernel.LANES];
        float[][] vector = new float[2][7 * NmoKernel.LANES];
        new ScalarNmoKernel().stack(samples, moveout, scalar[0], scalar[1]);
        Kernels.vector(NmoKernel.class).stack(samples, moveout, vector[0], vector[1]);
        assertArrayEquals(scalar, vector);
    }

    @Test
    void dixRecoversAGradientDespiteWildPicks() {
        VelocityProfile truth = VelocityProfile.ofLayers(5, Numbers.tabulate(600, k -> 1600 + 0.6 * 5 * (k + 0.5)));
        Axis times = new Axis(100, 0.02, 0.02);
        double[] noise = Checks.random(100, 0.003, 1);
        double[] picks = Numbers.tabulate(100, k -> truth.rmsAt(times.at(k)) * (k % 17 == 9 ? 0.8 : 1 + noise[k]));
        VelocityModel model = new RmsField(List.of(RmsFunction.fit(0, times, picks, Numbers.tabulate(100, k -> 1))))
                .dix(new double[] {0});
        for (double depth = 200; depth <= 1800; depth += 200) {
            assertEquals(1, model.column(0)[model.depth().nearest(depth)] / (1600 + 0.6 * depth), 0.02, "at " + depth);
        }
    }

    @Test
    void aFunctionWithoutSupportYieldsToItsNeighbours() {
        Axis times = new Axis(3, 0.5, 0.5);
        RmsField field = new RmsField(List.of(
                new RmsFunction(0, 1, new double[] {2000}, 1),
                new RmsFunction(100, 1, new double[] {5000}, 0),
                new RmsFunction(200, 1, new double[] {2200}, 1)));
        assertArrayEquals(new double[] {2100, 2100, 2100}, field.rms(100, times), 1e-6);
    }
}
