package beamvel.core.optim;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Checks;
import beamvel.core.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Hock and Schittkowski's bound-constrained problems, by their numbers. */
class SpectralProjectedGradientTest {
    private static final double FREE = Double.POSITIVE_INFINITY;

    private static double[] at(double... values) {
        return values;
    }

    private static SpectralProjectedGradient.Smooth differenced(ToDoubleFunction<double[]> function) {
        return (point, gradient) -> {
            for (int i = 0; i < point.length; i++) {
                double[] unit = new double[point.length];
                unit[i] = 1e-6;
                gradient[i] = (function.applyAsDouble(Numbers.plus(point, 1, unit))
                                - function.applyAsDouble(Numbers.plus(point, -1, unit)))
                        / 2e-6;
            }
            return function.applyAsDouble(point);
        };
    }

    private static void assertFinds(
            double[] minimum,
            double value,
            ToDoubleFunction<double[]> function,
            double[] start,
            double[] lower,
            double[] upper) {
        SpectralProjectedGradient.Minimum found =
                new SpectralProjectedGradient(lower, upper, 1e-8, 20_000).minimise(differenced(function), start, 1);
        assertArrayEquals(minimum, found.point(), 1e-3);
        assertEquals(value, found.value(), 1e-7);
        assertTrue(found.evaluations() < 20_000, "did not converge");
    }

    private static double valley(double x, double y, double depth) {
        return depth * Numbers.square(y - x * x) + Numbers.square(1 - x);
    }

    @Test
    void rosenbrock1() {
        assertFinds(at(1, 1), 0, x -> valley(x[0], x[1], 100), at(-2, 1), at(-FREE, -1.5), at(FREE, FREE));
    }

    @Test
    void nearlyFlatEdge3() {
        assertFinds(
                at(0, 0), 0, x -> x[1] + 1e-5 * Numbers.square(x[1] - x[0]), at(10, 1), at(-FREE, 0), at(FREE, FREE));
    }

    @Test
    void corner4() {
        assertFinds(
                at(1, 0), 8.0 / 3, x -> Math.pow(x[0] + 1, 3) / 3 + x[1], at(1.125, 0.125), at(1, 0), at(FREE, FREE));
    }

    @Test
    void mcCormick5() {
        assertFinds(
                at(0.5 - Math.PI / 3, -0.5 - Math.PI / 3),
                -Math.sqrt(3) / 2 - Math.PI / 3,
                x -> Math.sin(x[0] + x[1]) + Numbers.square(x[0] - x[1]) - 1.5 * x[0] + 2.5 * x[1] + 1,
                at(0, 0),
                at(-1.5, -3),
                at(4, 3));
    }

    @Test
    void wood38() {
        assertFinds(
                at(1, 1, 1, 1),
                0,
                x -> valley(x[0], x[1], 100)
                        + valley(x[2], x[3], 90)
                        + 10.1 * (Numbers.square(x[1] - 1) + Numbers.square(x[3] - 1))
                        + 19.8 * (x[1] - 1) * (x[3] - 1),
                at(-3, -1, -3, -1),
                at(-10, -10, -10, -10),
                at(10, 10, 10, 10));
    }

    @Test
    void allBoundsActive45() {
        assertFinds(
                at(1, 2, 3, 4, 5),
                1,
                x -> 2 - x[0] * x[1] * x[2] * x[3] * x[4] / 120,
                at(2, 2, 2, 2, 2),
                new double[5],
                at(1, 2, 3, 4, 5));
    }

    @Property(tries = 200, seed = "1")
    void staysInItsBoxAndReturnsTheBestItSaw(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int budget) {
        double[] waves = Checks.random(3, 6, seed);
        SpectralProjectedGradient.Smooth rough =
                differenced(x -> Math.sin(Numbers.dot(waves, x)) + Math.cos(9 * x[0] * x[1]));
        List<Double> seen = new ArrayList<>();
        SpectralProjectedGradient.Minimum found = new SpectralProjectedGradient(
                        at(-1, -1, -1), at(1, 1, 1), 1e-9, budget)
                .minimise(
                        (point, gradient) -> {
                            assertTrue(Numbers.maxAbs(point) <= 1);
                            seen.add(rough.evaluate(point, gradient));
                            return seen.get(seen.size() - 1);
                        },
                        Checks.random(3, 1, seed + 1),
                        1);
        assertEquals(Collections.min(seen), found.value());
        assertEquals(found.value(), rough.evaluate(found.point(), new double[3]));
        assertEquals(seen.size(), found.evaluations());
        assertTrue(seen.size() <= budget);
    }
}
