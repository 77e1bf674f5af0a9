package beamvel.core.migration;

import beamvel.core.Numbers;

/** One trace after each triangular filter from a half width of one sample up, packed for the kernel. */
final class TriangleBank {
    /** A wider triangle, of some two periods, would leave nothing of the trace. */
    private static final int MOST_FILTERS = 16;

    final int filters;
    final int stride;

    /** The interval from sample i to the next is at i + 1, with a zero before it, so that rounding finds it. */
    final int[] packed;

    private final KirchhoffKernel kernel;
    private final int count;
    private final float[] padded;
    private final float[] box;
    private final float[] triangle;

    TriangleBank(KirchhoffKernel kernel, int samples, double widestShift) {
        this.kernel = kernel;
        filters = (int) Numbers.clamp(Math.rint(widestShift), 1, MOST_FILTERS);
        count = (samples / KirchhoffKernel.LANES + 2) * KirchhoffKernel.LANES;
        stride = count + 1;
        packed = new int[filters * stride];
        padded = new float[count + 2 * MOST_FILTERS];
        box = new float[count];
        triangle = new float[count + 1];
    }

    void load(float[] trace) {
        System.arraycopy(trace, 0, padded, MOST_FILTERS, trace.length);
        System.arraycopy(padded, MOST_FILTERS, box, 0, count);
        System.arraycopy(padded, MOST_FILTERS, triangle, 0, count);
        for (int halfWidth = 1; halfWidth <= filters; halfWidth++) {
            if (halfWidth > 1) {
                kernel.widen(padded, MOST_FILTERS, halfWidth, count, box, triangle);
            }
            kernel.pack(triangle, 1f / (halfWidth * halfWidth), count, packed, (halfWidth - 1) * stride + 1);
        }
    }
}
