package beamvel.core.optim;

import beamvel.core.work.Plan;

/** A function to minimise. A value that is not finite marks a point that must be rejected. */
public interface Objective {
    Plan<Evaluation> evaluate(double[] point);

    /** The value alone, where that is cheaper. */
    default Plan<Double> value(double[] point) {
        return evaluate(point).map(Evaluation::value);
    }
}
