package beamvel.core.model;

/** One family of functions on the model's grid, with the prior on their coefficients. */
public interface Basis {
    /** So many degrees of freedom that the prior is Gaussian. */
    double GAUSSIAN = 1e3;

    /** The prior's scale for each coefficient, in the unit of its block. */
    double[] spreads();

    /** Degrees of freedom of the Student's t prior: few favour a few large coefficients over many small ones. */
    double tail();

    void addTo(double[] grid, double[] coefficients);

    /** The transpose of {@link #addTo}. */
    double[] project(double[] grid);
}
