package beamvel.core.ray;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.beam.Beam;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Models and beams with known answers. */
public final class Rays {
    public static final Axis ALONG = new Axis(61, 0, 100);
    public static final Axis DOWN = Medium.layers(100, 20);

    private Rays() {}

    public static Grid logVelocity(DoubleBinaryOperator velocity) {
        return Grid.of(ALONG, DOWN, (x, z) -> Math.log(velocity.applyAsDouble(x, z)));
    }

    public static Grid lumpy() {
        return logVelocity((x, z) -> 1800 + 0.5 * z + 0.05 * x + 120 * Math.sin(x / 400) * Math.cos(z / 300));
    }

    /** The exact beam from a plane at {@code distance} from the midpoint, in a uniform medium. */
    public static Beam fromPlane(double velocity, double midpoint, double halfOffset, double distance, double dip) {
        double time = 2 * Math.hypot(distance, halfOffset * Math.cos(dip)) / velocity;
        double factor = 4 / (velocity * velocity * time);
        return new Beam(
                midpoint,
                halfOffset,
                time,
                factor * distance * Math.sin(dip),
                factor * halfOffset * Math.pow(Math.cos(dip), 2),
                60,
                0.95,
                60,
                1);
    }

    public static List<Beam> scattered(double velocity, int count, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, count)
                .mapToObj(i -> fromPlane(
                        velocity,
                        2200 + 1600 * random.nextDouble(),
                        100 + 400 * random.nextDouble(),
                        600 + 1000 * random.nextDouble(),
                        0.5 * (random.nextDouble() - 0.5)))
                .toList();
    }
}
