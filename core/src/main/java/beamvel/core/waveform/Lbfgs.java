package beamvel.core.waveform;

import beamvel.core.Numbers;
import beamvel.core.optim.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The limited-memory BFGS method (Nocedal's two-loop recursion), with a step that is cut until the value falls. */
final class Lbfgs {
    private static final int MEMORY = 10;
    private static final int MOST_CUTS = 3;

    private record Pair(double[] step, double[] change, double curvature) {}

    private final Function<double[], Evaluation> objective;
    private final double longestStep;
    private final List<Pair> pairs = new ArrayList<>();
    private Evaluation at;

    /** No step moves a coordinate by more than {@code longestStep}. */
    Lbfgs(Function<double[], Evaluation> objective, double[] start, double longestStep) {
        this.objective = objective;
        this.longestStep = longestStep;
        at = objective.apply(start);
    }

    Evaluation at() {
        return at;
    }

    /** Takes a step, and tells whether it found a lower value. */
    boolean advance() {
        double[] direction = direction();
        double slope = Numbers.dot(direction, at.gradient());
        double limit = longestStep / Numbers.maxAbs(direction);
        double length = pairs.isEmpty() ? limit / 4 : Math.min(1, limit);
        for (int cut = 0; cut <= MOST_CUTS && slope < 0; cut++) {
            Evaluation trial = objective.apply(Numbers.plus(at.point(), length, direction));
            if (trial.value() < at.value() + 1e-4 * length * slope) {
                remember(Numbers.times(length, direction), Numbers.plus(trial.gradient(), -1, at.gradient()));
                at = trial;
                return true;
            }
            double best = -slope * length / (2 * (trial.value() - at.value() - slope * length));
            length *= best > 0.1 ? Math.min(best, 0.5) : 0.1;
        }
        return false;
    }

    private void remember(double[] step, double[] change) {
        double curvature = Numbers.dot(step, change);
        if (curvature > 0) {
            pairs.add(new Pair(step, change, curvature));
        }
        if (pairs.size() > MEMORY) {
            pairs.remove(0);
        }
    }

    private double[] direction() {
        double[] direction = Numbers.times(-1, at.gradient());
        double[] shares = new double[pairs.size()];
        for (int i = pairs.size() - 1; i >= 0; i--) {
            shares[i] = Numbers.dot(pairs.get(i).step, direction) / pairs.get(i).curvature;
            direction = Numbers.plus(direction, -shares[i], pairs.get(i).change);
        }
        if (!pairs.isEmpty()) {
            Pair last = pairs.get(pairs.size() - 1);
            direction = Numbers.times(last.curvature / Numbers.dot(last.change, last.change), direction);
        }
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            direction = Numbers.plus(
                    direction, shares[i] - Numbers.dot(pair.change, direction) / pair.curvature, pair.step);
        }
        return direction;
    }
}
