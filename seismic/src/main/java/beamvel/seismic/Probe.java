package beamvel.seismic;

import java.util.Arrays;

/** A few of many items, for statistics that need not look at all. */
final class Probe {
    /** Steps by the golden ratio never fall in time with the channels of a shot. */
    private static final double GOLDEN = 0.6180339887498949;

    private Probe() {}

    /** At most {@code most} of the items, spread over all of them. */
    static int[] of(int[] items, int most) {
        return items.length <= most
                ? items
                : Arrays.stream(indices(items.length, most)).map(i -> items[i]).toArray();
    }

    static int[] indices(int count, int most) {
        int[] indices = new int[Math.min(count, most)];
        Arrays.setAll(indices, i -> count <= most ? i : (int) ((i + i * GOLDEN % 1) * count / most));
        return indices;
    }
}
