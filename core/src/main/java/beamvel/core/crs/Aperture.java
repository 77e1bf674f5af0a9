package beamvel.core.crs;

import beamvel.core.Numbers;

/** The traces that one semblance is taken over, and the kernel's scratch space for them. Refilled, never shared. */
public final class Aperture {
    /** Where each trace's first recorded sample is in the block's array. */
    public final int[] starts;

    /** Metres from the central point to each trace's midpoint; the paper's x_m. */
    public final float[] distances;

    public final float[] squaredHalfOffsets;
    public final float[] weights;

    /** The sample nearest to the surface, with {@link CrsKernel#ROUNDER} added. */
    public final float[] nearest;

    /** How far the surface lies beyond half a sample before that one, from 0 to 1. */
    public final float[] fractions;

    /** For each coefficient of the surface: the weight times twice the traveltime's derivative, in samples. */
    public final float[][] rates;

    private int count;
    private double weight;
    private double squaredWeight;

    public Aperture(int capacity) {
        // Whole vectors may then be read and written past the last trace.
        int padded = capacity + CrsKernel.WINDOW;
        starts = new int[padded];
        distances = new float[padded];
        squaredHalfOffsets = new float[padded];
        weights = new float[padded];
        nearest = new float[padded];
        fractions = new float[padded];
        rates = new float[3][padded];
    }

    void clear() {
        count = 0;
        weight = 0;
        squaredWeight = 0;
    }

    /** Adds a trace, unless it has no weight. */
    public void add(int start, double distance, double halfOffset, double traceWeight) {
        if (traceWeight > 0) {
            starts[count] = start;
            distances[count] = (float) distance;
            squaredHalfOffsets[count] = (float) (halfOffset * halfOffset);
            weights[count++] = (float) traceWeight;
            weight += traceWeight;
            squaredWeight += traceWeight * traceWeight;
        }
    }

    public int count() {
        return count;
    }

    double weight() {
        return weight;
    }

    /** The number of untapered traces that would average noise as well. */
    double effectiveCount() {
        return count == 0 ? 0 : weight * weight / squaredWeight;
    }

    /** Where the window of a trace starts, one sample early for the interpolation. */
    public int windowStart(int trace) {
        return starts[trace]
                + (Float.floatToRawIntBits(nearest[trace]) - Float.floatToRawIntBits(CrsKernel.ROUNDER))
                - (CrsKernel.CENTRE + 1);
    }

    /** The standard deviation over the traces of ∂T/∂c, for each coefficient c, near a flat event. */
    double[] spreads(double time, double moveout) {
        double[] sums = new double[3];
        double[] squares = new double[3];
        double[] rate = new double[3];
        for (int j = 0; j < count; j++) {
            double inverse = 0.5 / Math.sqrt(time * time + moveout * squaredHalfOffsets[j]);
            rate[0] = 2 * time * distances[j] * inverse;
            rate[1] = distances[j] * distances[j] * inverse;
            rate[2] = squaredHalfOffsets[j] * inverse;
            for (int c = 0; c < 3; c++) {
                sums[c] += weights[j] * rate[c];
                squares[c] += weights[j] * rate[c] * rate[c];
            }
        }
        return Numbers.tabulate(3, c -> Math.sqrt(Math.max(0, squares[c] / weight - Numbers.square(sums[c] / weight))));
    }
}
