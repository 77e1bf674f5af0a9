package beamvel.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.beam.BeamKernel;
import beamvel.core.beam.ScalarBeamKernel;
import beamvel.core.ray.RunKernel;
import beamvel.core.ray.ScalarRunKernel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class KernelTwinTest {
    private static float[] floats(int count, long seed) {
        double[] values = Checks.random(count, 1, seed);
        float[] floats = new float[count];
        IntStream.range(0, count).forEach(i -> floats[i] = (float) values[i]);
        return floats;
    }

    @Property(tries = 100, seed = "7")
    void theBeamKernelsGiveTheSameBits(@ForAll int seed, @ForAll @IntRange(max = 70) int count) {
        BeamKernel vector = Kernels.vector(BeamKernel.class);
        BeamKernel scalar = new ScalarBeamKernel();
        float[] rows = floats(100 * BeamKernel.ROW, seed);
        int[] starts = new Random(seed)
                .ints(count, 0, 100)
                .map(row -> row * BeamKernel.ROW)
                .toArray();
        float[] weights = floats(count, seed + 1L);
        float[] expected = new float[BeamKernel.DIPS];
        float[] found = new float[BeamKernel.DIPS];
        assertEquals(
                scalar.stack(rows, starts, weights, count, expected),
                vector.stack(rows, starts, weights, count, found));
        assertArrayEquals(expected, found);

        float[] sum = floats(80, seed);
        float[] twin = sum.clone();
        scalar.accumulate(sum, 3, rows, 5, count, 0.3f);
        vector.accumulate(twin, 3, rows, 5, count, 0.3f);
        assertArrayEquals(sum, twin);
    }

    @Property(tries = 100, seed = "8")
    void theRunKernelsGiveTheSameBits(@ForAll int seed, @ForAll @IntRange(max = 40) int runs) {
        int[] starts = new Random(seed)
                .ints(runs, 0, 50)
                .map(run -> run * RunKernel.RUN)
                .toArray();
        float[] values = floats(runs * RunKernel.RUN, seed);
        List<float[]> results = new ArrayList<>();
        for (RunKernel kernel : List.of(new ScalarRunKernel(), Kernels.vector(RunKernel.class))) {
            float[] grid = floats(50 * RunKernel.RUN, seed + 1L);
            float[] sums = new float[RunKernel.RUN];
            kernel.dot(starts, values, grid, sums);
            kernel.add(starts, values, 0.7f, grid);
            results.addAll(List.of(sums, grid));
        }
        assertArrayEquals(results.get(0), results.get(2));
        assertArrayEquals(results.get(1), results.get(3));
    }
}
