package beamvel.core.beam;

import beamvel.core.Kernels;

/**
 * The inner loop of the beam stack. A row holds one complex sample of a slant stack for every dip: {@link #DIPS} real
 * parts, then as many imaginary parts. All dips share their moveout, so they are the vector lanes.
 */
public interface BeamKernel {
    int DIPS = 16;
    int ROW = 2 * DIPS;

    BeamKernel BEST = Kernels.choose(BeamKernel.class, new ScalarBeamKernel());

    /**
     * Sums {@code count} weighted rows and writes the power of the sum for each dip.
     *
     * @param starts where each row starts in {@code rows}
     * @return the largest power
     */
    float stack(float[] rows, int[] starts, float[] weights, int count, float[] power);

    /** Adds {@code weight} times {@code count} values of {@code source} to those of {@code sum}. */
    void accumulate(float[] sum, int sumStart, float[] source, int sourceStart, int count, float weight);
}
