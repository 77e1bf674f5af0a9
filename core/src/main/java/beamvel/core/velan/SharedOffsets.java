package beamvel.core.velan;

import beamvel.core.Gather;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Up to {@link NmoKernel#LANES} gathers laid side by side, with one row for each offset that any of them has. */
final class SharedOffsets {
    /** Squares of smaller samples would be subnormal, and slow. The largest sample is scaled to about 2²⁰. */
    private static final float NEGLIGIBLE = 0x1p-20f;

    private record Row(double offset, float[][] traces) {}

    private final List<Row> rows = new ArrayList<>();
    private final List<Integer> members = new ArrayList<>();
    private final float[] scales = new float[NmoKernel.LANES];

    private SharedOffsets() {}

    /**
     * Sorts gathers into as few groups as pays. A gather with offsets of its own is a group by itself.
     *
     * @param tolerance offsets this many metres apart count as one
     */
    static List<SharedOffsets> group(List<Gather> gathers, double tolerance) {
        List<SharedOffsets> groups = new ArrayList<>();
        for (int index = 0; index < gathers.size(); index++) {
            Gather gather = gathers.get(index);
            SharedOffsets home = groups.stream()
                    .filter(group -> group.suits(gather, tolerance))
                    .findFirst()
                    .orElseGet(SharedOffsets::new);
            if (home.members.isEmpty()) {
                groups.add(home);
            }
            home.add(index, gather, tolerance);
        }
        return groups;
    }

    private boolean suits(Gather gather, double tolerance) {
        long shared =
                Arrays.stream(match(gather, tolerance)).filter(row -> row >= 0).count();
        return members.size() < NmoKernel.LANES && 2 * shared >= gather.fold();
    }

    /** The row of each trace, or -1. Both rise in offset, and no row takes two traces of one gather. */
    private int[] match(Gather gather, double tolerance) {
        int[] found = new int[gather.fold()];
        int row = 0;
        for (int j = 0; j < found.length; j++) {
            double offset = 2 * gather.halfOffsets()[j];
            while (row < rows.size() && rows.get(row).offset() < offset - tolerance) {
                row++;
            }
            found[j] = row < rows.size() && rows.get(row).offset() <= offset + tolerance ? row++ : -1;
        }
        return found;
    }

    private void add(int index, Gather gather, double tolerance) {
        int[] found = match(gather, tolerance);
        int lane = members.size();
        int largest = 0;
        for (int j = 0; j < found.length; j++) {
            if (found[j] < 0) {
                found[j] = rows.size();
                rows.add(new Row(2 * gather.halfOffsets()[j], new float[NmoKernel.LANES][]));
            }
            rows.get(found[j]).traces()[lane] = gather.traces()[j];
            for (float sample : gather.traces()[j]) {
                largest = Math.max(largest, Float.floatToRawIntBits(sample) & Integer.MAX_VALUE);
            }
        }
        rows.sort(Comparator.comparingDouble(Row::offset));
        members.add(index);
        // A power of two changes no semblance, and keeps the sums of squares within a float's range.
        scales[lane] = Math.scalb(1f, Math.min(126, 20 - Math.getExponent(Float.intBitsToFloat(largest))));
    }

    /** The index of the gather in each lane that is used. */
    List<Integer> members() {
        return members;
    }

    int lanes() {
        return members.size() == 1 ? 1 : NmoKernel.LANES;
    }

    double[] offsets() {
        return rows.stream().mapToDouble(Row::offset).toArray();
    }

    /** The samples by row, time and lane. Where a gather lacks an offset they are zero, and so do not count. */
    float[] interleave(int length) {
        int lanes = lanes();
        float[] samples = new float[rows.size() * length * lanes];
        for (int row = 0; row < rows.size(); row++) {
            for (int lane = 0; lane < lanes; lane++) {
                float[] trace = rows.get(row).traces()[lane];
                if (trace != null) {
                    spread(trace, scales[lane], samples, row * length * lanes + lane, lanes);
                }
            }
        }
        return samples;
    }

    private static void spread(float[] trace, float scale, float[] samples, int start, int stride) {
        for (int i = 0; i < trace.length; i++) {
            float value = trace[i] * scale;
            samples[start + i * stride] = Math.abs(value) < NEGLIGIBLE ? 0 : value;
        }
    }
}
