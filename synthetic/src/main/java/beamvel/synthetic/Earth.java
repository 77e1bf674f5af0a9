package beamvel.synthetic;

import beamvel.core.Numbers;
import java.util.function.DoubleBinaryOperator;

/**
 * A model to make surveys from.
 *
 * @param velocity m/s at a position and depth: the truth that an inversion should find
 * @param texture a relative change of velocity, too fine for travel times to see, that makes further reflections
 */
public record Earth(DoubleBinaryOperator velocity, DoubleBinaryOperator texture) {
    public static Earth plain(DoubleBinaryOperator velocity) {
        return new Earth(velocity, (x, z) -> 0);
    }

    /** A thin bed that reflects but has no mean: the derivative of a Gaussian, with a peak of one. */
    public static double thinBed(double distance, double thickness) {
        double u = distance / thickness;
        return Math.abs(u) > 5 ? 0 : u * StrictMath.exp(0.5 - u * u / 2);
    }

    public static double lens(double x, double z, double width, double height) {
        return StrictMath.exp(-0.5 * (Numbers.square(x / width) + Numbers.square(z / height)));
    }
}
