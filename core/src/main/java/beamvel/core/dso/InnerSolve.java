package beamvel.core.dso;

import java.util.Arrays;

/**
 * Preconditioned conjugate gradients for the reflectivities in one velocity, between two products with AᵀA.
 *
 * @param residual of the normal equations
 * @param alignment the residual's product with its preconditioned self
 * @param values |Ar − d|² + σ²|Dr|² + λ²|r|² at the start and after each iteration
 */
public record InnerSolve(
        float[][] solution, float[][] residual, float[][] direction, double alignment, double[] values) {
    /** The solve ends when this many iterations together gain less than {@link #TOLERANCE} of the objective. */
    private static final int PATIENCE = 3;

    private static final double TOLERANCE = 0.005;
    static final int MOST_ITERATIONS = 40;

    /** A solve that still waits for the residual of its first guess. */
    static InnerSolve from(float[][] guess) {
        return new InnerSolve(guess, Floats.NONE, Floats.NONE, 0, new double[0]);
    }

    /** Starts from |Ar − d|² and Aᵀ(d − Ar). */
    InnerSolve start(double misfit, float[][] migrated, ShotCoupling coupling) {
        float[][] penalty = coupling.apply(solution);
        float[][] first = Floats.plus(migrated, -1, penalty);
        float[][] preconditioned = coupling.precondition(first);
        return new InnerSolve(solution, first, preconditioned, Floats.dot(first, preconditioned), new double[] {
            misfit + Floats.dot(solution, penalty)
        });
    }

    /** Takes one step, given AᵀA times the direction. */
    InnerSolve iterate(float[][] normal, ShotCoupling coupling) {
        float[][] product = Floats.plus(normal, 1, coupling.apply(direction));
        double step = alignment / Floats.dot(direction, product);
        float[][] left = Floats.plus(residual, -step, product);
        float[][] preconditioned = coupling.precondition(left);
        double aligned = Floats.dot(left, preconditioned);
        double[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = value() - step * alignment;
        return new InnerSolve(
                Floats.plus(solution, step, direction),
                left,
                Floats.plus(preconditioned, aligned / alignment, direction),
                aligned,
                longer);
    }

    public double value() {
        return values[values.length - 1];
    }

    boolean converged() {
        int done = values.length - 1;
        return !(alignment > 0)
                || done >= MOST_ITERATIONS
                || (done >= PATIENCE && values[done - PATIENCE] - value() < TOLERANCE * value());
    }
}
