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
record Phase(String name, VelocityPrior.Freedom freedom, double blur, boolean gaussNewton, int mostIterations) {
    /** The blur falls slowly enough for each stage to start within reach of its lobes. */
    static List<Phase> schedule(PriorInformation known, Optimisation optimisation) {
        List<Phase> stages = new ArrayList<>();
        if (!known.holdTrend()) {
            stages.add(new Phase("trend", VelocityPrior.Freedom.TREND, 0.08, false, 4));
            stages.add(new Phase("regional", VelocityPrior.Freedom.REGIONAL, 0.06, true, 2));
        }
        stages.addAll(List.of(
                all("beds", 0.08, 2),
                all("beds", 0.045, 2),
                all("beds", 0.025, 2),
                all("sharpen", 0.015, 3),
                all("sharpen", 0.008, 3),
                all("sharpen", 0.004, 3),
                all("polish", 0, 4)));
        return stages.stream()
                .map(stage -> optimisation.gaussNewton() || !stage.gaussNewton
                        ? stage
                        : new Phase(
                                stage.name,
                                stage.freedom,
                                stage.blur,
                                false,
                                GRADIENTS_PER_NEWTON * stage.mostIterations))
                .toList();
    }

    private static Phase all(String name, double blur, int mostIterations) {
        return new Phase(name, VelocityPrior.Freedom.ALL, blur, true, mostIterations);
    }

    /** Whether the model is near enough for the size of its steps to mean something. */
    boolean measuresContrast() {
        return blur < 0.02;
    }

    double looseness() {
        return Math.min(LOOSEST, 1 + 100 * blur);
    }
}
