package beamvel.core.crs;

import beamvel.core.Kernels;

/**
 * The inner loops of the CRS semblance. The samples of a window are contiguous and share their interpolation weights,
 * so they are the vector lanes. Traces hold the coefficients of a quadratic B-spline, whose slope is continuous.
 */
public interface CrsKernel {
    int WINDOW = 16;

    /** The lane that lies on the surface. */
    int CENTRE = WINDOW / 2;

    /** Zeros before and after each trace, enough for a window that has left the record. */
    int PADDING = WINDOW + 4;

    /** Adding this to a small float leaves the nearest whole number in the low bits. */
    float ROUNDER = 0x1.8p23f;

    /** The length of the array of sums. */
    int SUMS = 8 * WINDOW;

    CrsKernel BEST = Kernels.choose(CrsKernel.class, new ScalarCrsKernel());

    /**
     * A {@link Surface} with time in samples.
     *
     * @param coupling 0 gives the paper's hyperbolic formula. 1 lets the moveout follow the local dip, as it does for a
     *     curved reflector: with F the squared zero-offset time, T² = F + (moveout + slope² − F'²/4(F + bend h²)) h².
     * @param delay the time of a trace's first sample
     * @param latest the index from which a window holds only padding
     */
    record Operator(float time, float slope, float bend, float moveout, float coupling, float delay, float latest) {
        public static final float EARLIEST = -(CENTRE + 1);
    }

    /** Fills the aperture's {@code nearest}, {@code fractions} and {@code rates}. */
    void locate(Operator operator, Aperture aperture);

    /** Writes Σ w u and then Σ w u² over the traces, for each lane. Here u is twice the spline's value. */
    void sum(float[] samples, Aperture aperture, float[] sums);

    /** As {@link #sum}, followed by Σ r s and Σ r s u for each of the three rates r, where s is the spline's slope. */
    void sumWithSlopes(float[] samples, Aperture aperture, float[] sums);
}
