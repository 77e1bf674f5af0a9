package beamvel.core.waveform;

/** One time step of the wave equation, of eighth order in space, on a grid that is stored column by column. */
public interface StepKernel {
    /** The stencil reaches so many cells each way. */
    int REACH = 4;

    /** The cells of a step are a multiple of this. */
    int LANES = 16;

    /** The second derivative's weights, from the centre outward. */
    float CENTRE = -205f / 72;

    float FIRST = 8f / 5;
    float SECOND = -1f / 5;
    float THIRD = 8f / 315;
    float FOURTH = -1f / 560;

    /** The factors of each cell in {@code next = own now + around Σ − before previous}; Σ is the stencil without its centre. */
    record Factors(int rows, float[] own, float[] around, float[] before) {}

    /** Replaces the previous field by the next, in all but the outer {@link #REACH} columns. Rows are a multiple of {@link #LANES}. */
    void step(Factors factors, float[] now, float[] previous);
}
