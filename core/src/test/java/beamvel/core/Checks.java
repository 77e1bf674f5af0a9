package beamvel.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.optim.LinearOperator;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** The checks that every operator and every gradient must pass. */
public final class Checks {
    private Checks() {}

    public static double[] random(int count, double scale, long seed) {
        Random random = new Random(seed);
        return Numbers.tabulate(count, i -> scale * random.nextGaussian());
    }

    /** ⟨A x, y⟩ = ⟨x, Aᵀ y⟩, within {@code tolerance} of |A x| |y|. */
    public static void assertAdjoint(LinearOperator operator, int modelSize, long seed, double tolerance) {
        double[] x = random(modelSize, 1, seed);
        double[] image = operator.apply(x);
        double[] y = random(image.length, 1, seed + 1);
        assertTrue(Numbers.norm(image) > 0, "the operator is zero");
        assertEquals(
                Numbers.dot(image, y),
                Numbers.dot(x, operator.transpose(y)),
                tolerance * Numbers.norm(image) * Numbers.norm(y));
    }

    /** The error of the first-order expansion must fall as the square of the step, from {@code step} to a sixteenth. */
    public static void assertTaylor(DoubleUnaryOperator along, double slope, double step) {
        double start = along.applyAsDouble(0);
        DoubleUnaryOperator error = h -> Math.abs(along.applyAsDouble(h) - start - h * slope);
        assertEquals(
                2,
                Math.log(error.applyAsDouble(step) / error.applyAsDouble(step / 16)) / Math.log(16),
                0.15,
                "order of the error");
    }
}
