package beamvel.core.optim;

import beamvel.core.Numbers;
import java.util.Arrays;

/**
 * Minimises a smooth function within a box, after Birgin, Martínez and Raydan (their SPG2): projected gradient steps
 * of Barzilai and Borwein's length, accepted if they improve on the worst of the last few values.
 *
 * @param tolerance it stops when no component of the projected gradient is larger
 * @param mostEvaluations it stops after so many in any case
 */
public record SpectralProjectedGradient(double[] lower, double[] upper, double tolerance, int mostEvaluations) {
    /** How many past values the line search looks back on; the paper's M. */
    private static final int MEMORY = 10;

    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final double SHORTEST_STEP = 1e-10;
    private static final double LONGEST_STEP = 1e10;

    /** A function with its gradient. */
    @FunctionalInterface
    public interface Smooth {
        /** Returns the value, and writes the gradient. */
        double evaluate(double[] point, double[] gradient);
    }

    /** The lowest point that was seen. The search may climb, so that need not be the last. */
    public record Minimum(double[] point, double value, int evaluations) {}

    /** Searches from {@code start}. The {@code firstStep} is the inverse of the curvature that is expected. */
    public Minimum minimise(Smooth function, double[] start, double firstStep) {
        double[] point = project(start.clone());
        double[] gradient = new double[point.length];
        double value = function.evaluate(point, gradient);
        double[] recent = new double[MEMORY];
        Arrays.fill(recent, value);
        double[] best = point;
        double lowest = value;
        double step = firstStep;
        int evaluations = 1;
        for (int iteration = 1; Numbers.maxAbs(direction(point, gradient, 1)) > tolerance; iteration++) {
            double[] direction = direction(point, gradient, step);
            double slope = Numbers.dot(gradient, direction);
            double worst = largest(recent);
            double[] trial;
            double[] trialGradient = new double[point.length];
            double trialValue;
            for (double share = 1; ; share = shorter(share, slope, trialValue - value)) {
                if (evaluations >= mostEvaluations) {
                    return new Minimum(best, lowest, evaluations);
                }
                trial = project(Numbers.plus(point, share, direction));
                trialValue = function.evaluate(trial, trialGradient);
                evaluations++;
                if (trialValue < lowest) {
                    best = trial;
                    lowest = trialValue;
                }
                if (trialValue <= worst + SUFFICIENT_DECREASE * share * slope) {
                    break;
                }
            }
            step = spectralStep(Numbers.plus(trial, -1, point), Numbers.plus(trialGradient, -1, gradient));
            point = trial;
            gradient = trialGradient;
            value = trialValue;
            recent[iteration % MEMORY] = value;
        }
        return new Minimum(best, lowest, evaluations);
    }

    private static double spectralStep(double[] move, double[] gradientChange) {
        double curvature = Numbers.dot(move, gradientChange);
        return curvature > 0
                ? Numbers.clamp(Numbers.dot(move, move) / curvature, SHORTEST_STEP, LONGEST_STEP)
                : LONGEST_STEP;
    }

    /** The minimum of the parabola through what is known along the direction, kept well inside the last step. */
    private static double shorter(double share, double slope, double rise) {
        double fitted = -0.5 * share * share * slope / (rise - share * slope);
        return Double.isNaN(fitted) ? share / 2 : Numbers.clamp(fitted, 0.1 * share, 0.9 * share);
    }

    private static double largest(double[] values) {
        double largest = values[0];
        for (double value : values) {
            largest = Math.max(largest, value);
        }
        return largest;
    }

    private double[] direction(double[] point, double[] gradient, double step) {
        return Numbers.plus(project(Numbers.plus(point, -step, gradient)), -1, point);
    }

    private double[] project(double[] point) {
        for (int i = 0; i < point.length; i++) {
            point[i] = Numbers.clamp(point[i], lower[i], upper[i]);
        }
        return point;
    }
}
