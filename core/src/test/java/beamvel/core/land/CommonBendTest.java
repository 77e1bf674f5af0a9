package beamvel.core.land;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class CommonBendTest {
    /** Dipping reflections under the static whose bend is a function of their time. One in five is a stray. */
    private static List<CommonBend.Dip> dips(DoubleUnaryOperator bendAt) {
        Random random = new Random(1);
        return Stream.generate(() -> {
                    double place = random.nextDouble(-1000, 1000);
                    double half = random.nextDouble(0, 500);
                    double time = random.nextDouble(0.5, 2.5);
                    double bend = bendAt.applyAsDouble(time);
                    DoubleUnaryOperator late =
                            y -> CommonBend.delay(bend, y - half, 1000) + CommonBend.delay(bend, y + half, 1000);
                    double noise = random.nextGaussian() * (random.nextInt(5) == 0 ? 4e-4 : 1e-5);
                    double slope = late.applyAsDouble(place + 0.5) - late.applyAsDouble(place - 0.5);
                    return new CommonBend.Dip(place, time, 5e-5 + slope + noise, 1);
                })
                .limit(900)
                .toList();
    }

    @Property(tries = 10, seed = "1")
    void aStaticsBendIsFoundAmongStrays(@ForAll @DoubleRange(min = -5, max = 5) double size) {
        assertEquals(size * 1e-8, CommonBend.of(dips(time -> size * 1e-8)), 0.25e-8);
    }

    @Test
    void bedsThatBendDifferentWaysAreNoStatic() {
        assertEquals(0, CommonBend.of(dips(time -> time < 1.1 ? -3e-8 : 3e-8)));
    }
}
