package beamvel.core.wave;

/** One time step of the acoustic wave equation: second order in time, fourth order in space. */
public interface StencilKernel {
    /** Rows are a multiple of this long, so that they hold a whole number of vectors of any width. */
    int LANES = 16;

    /** Added to every cell, so that the quiet part of a field stays out of the slow subnormal range. */
    float FLOOR = 1e-15f;

    /**
     * Replaces {@code before} by keep (2 now + courant ∇²now − keep before) in the cells from {@code from} up to
     * {@code to}, which are whole rows with two more rows on either side. The Laplacian is 12 Δx² times the true one.
     */
    void step(float[] now, float[] before, float[] courant, float[] keep, int width, int from, int to);
}
