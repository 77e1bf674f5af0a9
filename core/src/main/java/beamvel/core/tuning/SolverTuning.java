package beamvel.core.tuning;

import java.util.List;

/** The scan for a start, and the optimisers' limits. Calibrated on the reference surveys; {@code docs/tuning.md} says which of them feels each constant. */
public final class SolverTuning {
    /** The rays move after every step, so solving its system further would be wasted. */
    public static final int MOST_PRODUCTS = 24;

    public static final double LSQR_TOLERANCE = 0.003;

    /** A stage ends when an iteration lowers the objective by less than this share. */
    public static final double CONVERGED = 1e-2;

    /** The first conjugate-gradient trial moves a coefficient by this many spreads. */
    public static final double FIRST_CHANGE = 0.1;

    /** A conjugate-gradient iteration gains far less than a Gauss-Newton one. */
    public static final int GRADIENTS_PER_NEWTON = 8;

    public static final int SPECTRUM_TIMES = 60;

    /** The shares of the record that the scan tries as water. */
    public static final List<Double> WATER_SHARES = List.of(0.0, 0.1, 0.2, 0.3, 0.45, 0.6);

    /** A trend follows the true RMS velocity about this closely. */
    public static final double TREND_TOLERANCE = 0.035;

    private SolverTuning() {}
}
