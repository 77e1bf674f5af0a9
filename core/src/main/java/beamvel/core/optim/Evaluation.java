package beamvel.core.optim;

/** An objective and its gradient at a point. */
public record Evaluation(double[] point, double value, double[] gradient) {}
