package beamvel.core.velan;

import beamvel.core.Kernels;

/**
 * The inner loop of the semblance scan. Gathers that share their offsets share their moveout, so they are the vector
 * lanes: a sample of a row holds one value for each of {@link #LANES} gathers.
 */
public interface NmoKernel {
    int LANES = 16;

    NmoKernel BEST = Kernels.choose(NmoKernel.class, new ScalarNmoKernel());

    /**
     * Stacks along every velocity's hyperbola at one zero-offset time. For each velocity and lane it writes (Σ u)² to
     * {@code power}, and n Σ u² to {@code energy}, where n counts the samples u that are not zero.
     *
     * @param samples row after row, each {@code moveout.rowLength()} times {@link #LANES} long. None but zero is
     *     smaller than 2⁻²⁰.
     */
    void stack(float[] samples, Moveout moveout, float[] power, float[] energy);
}
