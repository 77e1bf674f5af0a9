package beamvel.core.tomo;

import java.util.ArrayList;
import java.util.List;

/**
 * One part of the coarse-to-fine schedule.
 *
 * @param blur see {@link Focus}
 */
record Stage(String name, Scales.Freedom freedom, double blur, boolean gaussNewton, int mostIterations) {
    /** A conjugate-gradient iteration gains far less than a Gauss-Newton one. */
    private static final int GRADIENTS_PER_NEWTON = 8;

    /** The fine scales are let this much further while the lobes are blurred, or their heavy tails would keep them at zero. */
    private static final double LOOSEST = 3;

    /** The blur falls slowly enough for each stage to start within reach of its lobes. */
    static List<Stage> schedule(Knowledge knowledge, Optimisation optimisation) {
        List<Stage> stages = new ArrayList<>();
        if (!knowledge.holdTrend()) {
            stages.add(new Stage("trend", Scales.Freedom.TREND, 0.08, false, 4));
            stages.add(new Stage("regional", Scales.Freedom.REGIONAL, 0.06, true, 2));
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
                        : new Stage(
                                stage.name,
                                stage.freedom,
                                stage.blur,
                                false,
                                GRADIENTS_PER_NEWTON * stage.mostIterations))
                .toList();
    }

    private static Stage all(String name, double blur, int mostIterations) {
        return new Stage(name, Scales.Freedom.ALL, blur, true, mostIterations);
    }

    /** Whether the model is near enough for the size of its steps to mean something. */
    boolean measuresContrast() {
        return blur < 0.02;
    }

    double looseness() {
        return Math.min(LOOSEST, 1 + 100 * blur);
    }
}
