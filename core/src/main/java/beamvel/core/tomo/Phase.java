package beamvel.core.tomo;

import static beamvel.core.tuning.PriorTuning.LOOSEST;
import static beamvel.core.tuning.SolverTuning.GRADIENTS_PER_NEWTON;

import java.util.ArrayList;
import java.util.List;

/**
 * One part of the coarse-to-fine schedule.
 *
 * @param blur see {@link LobeLoss}
 */
public record Phase(String name, Freedom freedom, double blur, boolean gaussNewton, int mostIterations) {
    /** Which bases of log velocity are free. Each has all those of the one before. */
    public enum Freedom {
        TREND,
        REGIONAL,
        ALL
    }

    /** The blur falls slowly enough for each phase to start within reach of its lobes. */
    public static List<Phase> schedule(PriorInformation known, Optimisation optimisation) {
        List<Phase> phases = new ArrayList<>();
        if (!known.holdTrend()) {
            phases.add(new Phase("trend", Freedom.TREND, 0.08, false, 4));
            phases.add(new Phase("regional", Freedom.REGIONAL, 0.06, true, 2));
        }
        phases.addAll(List.of(
                all("beds", 0.08, 2),
                all("beds", 0.045, 2),
                all("beds", 0.025, 2),
                all("sharpen", 0.015, 3),
                all("sharpen", 0.008, 3),
                all("sharpen", 0.004, 3),
                all("polish", 0, 4)));
        return phases.stream()
                .map(phase -> optimisation.gaussNewton() || !phase.gaussNewton
                        ? phase
                        : new Phase(
                                phase.name,
                                phase.freedom,
                                phase.blur,
                                false,
                                GRADIENTS_PER_NEWTON * phase.mostIterations))
                .toList();
    }

    private static Phase all(String name, double blur, int mostIterations) {
        return new Phase(name, Freedom.ALL, blur, true, mostIterations);
    }

    /** Whether the model is near enough for the size of its steps to mean something. */
    boolean measuresContrast() {
        return blur < 0.02;
    }

    double looseness() {
        return Math.min(LOOSEST, 1 + 100 * blur);
    }

    Phase blurredAtLeast(double least) {
        return new Phase(name, freedom, Math.max(blur, least), gaussNewton, mostIterations);
    }
}
