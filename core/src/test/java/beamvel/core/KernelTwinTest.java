package beamvel.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.beam.BeamKernel;
import beamvel.core.beam.ScalarBeamKernel;
import beamvel.core.migration.KirchhoffKernel;
import beamvel.core.migration.ScalarKirchhoffKernel;
import beamvel.core.ray.RunKernel;
import beamvel.core.ray.ScalarRunKernel;
import beamvel.core.waveform.ScalarStepKernel;
import beamvel.core.waveform.StepKernel;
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

    @Property(tries = 60, seed = "9")
    void theKirchhoffKernelsGiveTheSameBits(@ForAll int seed, @ForAll @IntRange(min = 1, max = 9) int rowsPerCell) {
        int rows = 6;
        int samples = 3 * KirchhoffKernel.LANES;
        int filters = 3;
        float[] sizes = {0.1f, 1e-4f, 0.25f, 1};
        List<float[]> tables = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            float[] table = floats(rows * KirchhoffKernel.TABLE_FIELDS * KirchhoffKernel.LANES, seed + 10L + i);
            for (int at = 0; at < table.length; at++) {
                int field = at / KirchhoffKernel.LANES % KirchhoffKernel.TABLE_FIELDS;
                table[at] = sizes[field] * (field == 3 ? Math.max(0, table[at]) : Math.max(-3, Math.min(3, table[at])));
            }
            tables.add(table);
        }
        KirchhoffKernel.Between place = new KirchhoffKernel.Between(0.3f, 50, 4, -2, 2.5e-7f, 2.6e-7f);
        KirchhoffKernel.Limits limits =
                new KirchhoffKernel.Limits(200, -5, samples - 2, 0.1f, 0.6f, 4, 9000, filters, samples + 1);
        List<float[]> results = new ArrayList<>();
        for (KirchhoffKernel kernel : List.of(new ScalarKirchhoffKernel(), Kernels.vector(KirchhoffKernel.class))) {
            float[] source = new float[rows * KirchhoffKernel.STATION_FIELDS * KirchhoffKernel.LANES];
            float[] receiver = source.clone();
            float[] operator = new float[rows * KirchhoffKernel.OPERATOR_FIELDS * KirchhoffKernel.LANES];
            float[] taper = new float[KirchhoffKernel.LANES];
            IntStream.range(0, taper.length).forEach(lane -> taper[lane] = lane / 16f);
            kernel.interpolate(tables.get(0), tables.get(1), place, 0, rows - 1, source);
            kernel.interpolate(tables.get(1), tables.get(2), place, 0, rows - 1, receiver);
            kernel.combine(source, receiver, taper, limits, 0, rows - 1, operator);
            float[] trace = floats(samples + 2 * filters, seed);
            float[] box = new float[samples];
            float[] triangle = new float[samples + 1];
            int[] packed = new int[filters * (samples + 1)];
            for (int filter = 0; filter < filters; filter++) {
                kernel.widen(trace, filters, filter + 1, samples, box, triangle);
                kernel.pack(triangle, 0.7f, samples, packed, filter * (samples + 1) + 1);
            }
            float[] image = new float[(rows - 1) * rowsPerCell * KirchhoffKernel.LANES];
            kernel.sum(packed, operator, 0, rows - 1, rowsPerCell, image, new int[KirchhoffKernel.LANES]);
            assertTrue(IntStream.range(0, image.length).anyMatch(i -> image[i] != 0));
            results.addAll(List.of(source, operator, image));
        }
        IntStream.range(0, 3).forEach(i -> assertArrayEquals(results.get(i), results.get(i + 3)));
    }

    @Property(tries = 20, seed = "10")
    void theStepKernelsGiveTheSameBits(@ForAll int seed, @ForAll @IntRange(min = 1, max = 3) int runs) {
        int rows = runs * StepKernel.LANES;
        int size = 13 * rows;
        StepKernel.Factors factors =
                new StepKernel.Factors(rows, floats(size, seed), floats(size, seed + 1L), floats(size, seed + 2L));
        float[] expected = floats(size, seed + 3L);
        float[] found = expected.clone();
        new ScalarStepKernel().step(factors, floats(size, seed + 4L), expected);
        Kernels.vector(StepKernel.class).step(factors, floats(size, seed + 4L), found);
        assertArrayEquals(expected, found);
    }
}
