package beamvel.core.inverse;

import beamvel.core.model.EarthState;
import beamvel.core.work.Plan;

/**
 * One kind of evidence about the earth: beams, picks, a well, a prior. The objective is the sum of the terms' losses.
 * A term whose data lie in the panels answers with passes; one that holds its data is a {@link LocalTerm}.
 */
public interface DataTerm {
    Plan<Double> loss(EarthState earth);

    /** The term near an earth. Adds Aᵀu, which is minus the loss's gradient, to {@code back}. */
    Plan<Linearisation> linearise(EarthState earth, EarthState back);

    /** The loss near one earth as |A δ − u|² / 2, where A = W J is the weighted derivative of the residuals. */
    interface Linearisation {
        double loss();

        /** u: minus the weighted residuals. */
        double[] shortfalls();

        /** Returns d = A {@code change} + {@code data}, and adds Aᵀd to {@code back}. One pass gives both. */
        Plan<double[]> multiply(EarthState change, double[] data, EarthState back);

        /** The loss itself, not its quadratic, of the residuals moved by {@code step} J {@code change}. */
        Plan<Double> lossAfter(double step, EarthState change);
    }
}
