package beamvel.core.ray;

import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.Numbers;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class RayFanTest {
    private static RayFan traced(Medium medium, double start, double slowness, int layers) {
        RayFan fan = new RayFan(medium, 1);
        fan.launch(0, start, slowness);
        for (int row = 0; row < layers; row++) {
            fan.cross(0, row);
        }
        return fan;
    }

    @Property(tries = 50, seed = "1")
    void followsTheCircleOfAVerticalGradient(@ForAll @DoubleRange(min = 0.05, max = 0.5) double sine) {
        double p = sine / 1700;
        RayFan fan = traced(Medium.of(Rays.logVelocity((x, z) -> 1700 + 0.6 * z)), 2000, p, 75);
        double above = Math.sqrt(1 - sine * sine);
        double below = Math.sqrt(1 - Numbers.square(p * 2600));
        assertEquals(2000 + (above - below) / (0.6 * p), fan.position(0), 0.05);
        assertEquals(Math.log(2600 * (1 + above) / (1700 * (1 + below))) / 0.6, fan.time(0), 2e-5);
    }

    @Property(tries = 50, seed = "2")
    void takesTheAnalyticTimeInAnObliqueGradient(@ForAll @DoubleRange(min = -0.4, max = 0.4) double sine) {
        DoubleBinaryOperator velocity = (x, z) -> 1500 + 0.15 * x + 0.6 * z;
        RayFan fan = traced(Medium.of(Rays.logVelocity(velocity)), 3000, sine / 1950, 75);
        double gradient = Math.hypot(0.15, 0.6);
        double cosh = 1
                + Numbers.square(gradient * Math.hypot(fan.position(0) - 3000, 1500))
                        / (2 * 1950 * velocity.applyAsDouble(fan.position(0), 1500));
        assertEquals(Math.log(cosh + Math.sqrt(cosh * cosh - 1)) / gradient, fan.time(0), 5e-5);
    }

    @Test
    void aTurningRayGoesOnWithoutAJump() {
        Medium medium = Medium.of(Rays.logVelocity((x, z) -> 1700 + z));
        double turning = 1 / (1700 + Rays.DOWN.at(49));
        assertEquals(
                traced(medium, 500, turning * (1 - 1e-7), 50).position(0),
                traced(medium, 500, turning * (1 + 1e-7), 50).position(0),
                0.05);
    }
}
