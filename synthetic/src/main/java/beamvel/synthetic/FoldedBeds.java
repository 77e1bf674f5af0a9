package beamvel.synthetic;

import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * An earth of beds that are folded, tilted and perhaps faulted. Velocity rises with burial and steps from bed to bed.
 *
 * @param water the depth of the sea floor; 0 on land
 * @param bases the depth of each bed's base before folding
 * @param factors each bed's velocity over the trend's; one more than there are bases
 * @param rise the trend's relative gain of velocity in a metre
 * @param lift how far the beds at a position are raised, as a share of their burial
 * @param anomaly a factor on velocity, by position and depth
 * @param epsilon with {@code delta}, Thomsen's parameters of the shales in the middle depths
 */
record FoldedBeds(
        double surface,
        double water,
        double depth,
        double[] bases,
        double[] factors,
        double rise,
        DoubleUnaryOperator lift,
        DoubleBinaryOperator anomaly,
        double epsilon,
        double delta) {

    static FoldedBeds draw(
            SplittableRandom random,
            double surface,
            boolean marine,
            double wavelength,
            double depth,
            double middle,
            double cable,
            Set<RandomLine.Trouble> troubles) {
        double water = marine ? depth * random.nextDouble(0.1, 0.25) : 0;
        int count = random.nextInt(6, 12);
        double[] bases = Numbers.tabulate(
                count, i -> water + (depth - water) * (i + 1 + random.nextDouble(-0.25, 0.25)) / count);
        boolean faulted = troubles.contains(RandomLine.Trouble.FAULTS);
        double contrast = faulted ? random.nextDouble(0.06, 0.2) : random.nextDouble(0.005, 0.07);
        double[] factors = Numbers.tabulate(
                count + 1, i -> (marine ? 1.15 : 1) * (1 + (i == 0 ? 0 : contrast * random.nextDouble(-1, 1))));
        double fold = random.nextDouble(0, 0.1);
        double wavenumber = random.nextDouble(1.5, 4) / cable;
        double phase = random.nextDouble(2 * Math.PI);
        double[] faults = {middle - random.nextDouble(0.05, 0.5) * cable, middle + random.nextDouble(0.05, 0.5) * cable
        };
        double[] slips = Numbers.tabulate(2, i -> faulted ? (1 - 2 * i) * random.nextDouble(0.08, 0.3) : 0);
        double side = random.nextBoolean() ? 1 : -1;
        double lateral = random.nextDouble(-0.08, 0.08);
        double change = troubles.contains(RandomLine.Trouble.LENS) ? random.nextDouble(-0.18, 0.12) : 0;
        double lensX = middle + random.nextDouble(-0.3, 0.3) * cable;
        double lensZ = depth * random.nextDouble(0.35, 0.6);
        double width = wavelength * random.nextDouble(1.5, 4);
        double epsilon = troubles.contains(RandomLine.Trouble.ANISOTROPY) ? random.nextDouble(0.06, 0.2) : 0;
        return new FoldedBeds(
                surface,
                water,
                depth,
                bases,
                factors,
                random.nextDouble(0.3, 0.8) / depth,
                x -> fold * StrictMath.sin(wavenumber * x + phase)
                        + side
                                * slips[0]
                                * (Numbers.ramp(x, faults[0] - wavelength / 2, faults[0] + wavelength / 2) - 0.5)
                        + side * slips[1] * Numbers.ramp(x, faults[1] - wavelength / 2, faults[1] + wavelength / 2),
                (x, z) -> (1 + lateral * StrictMath.sin((x - middle) / cable))
                        * (1 + change * Earth.lens(x - lensX, z - lensZ, width, 1.3 * wavelength)),
                epsilon,
                epsilon * random.nextDouble(0.1, 0.4));
    }

    double velocity(double x, double z) {
        if (z < water) {
            return surface;
        }
        double unfolded = unfolded(x, z);
        int found = Arrays.binarySearch(bases, unfolded);
        return surface
                * factors[found < 0 ? -found - 1 : found]
                * (1 + rise * ((unfolded + z) / 2 - water))
                * anomaly.applyAsDouble(x, z);
    }

    /** From 0 to 1: the share of ε and δ that a place has. */
    double shaliness(double x, double z) {
        return Numbers.ramp(unfolded(x, z), water + 0.1 * depth, water + 0.3 * depth);
    }

    double baseAt(int bed, double x) {
        return water + (bases[bed] - water) / (1 + lift.applyAsDouble(x));
    }

    private double unfolded(double x, double z) {
        return water + (z - water) * (1 + lift.applyAsDouble(x));
    }
}
