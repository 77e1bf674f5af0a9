package beamvel.synthetic;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.Text;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A seeded random earth and survey, from a 100 m spread at 100 Hz to a 6 km cable at 15 Hz, with velocities from 1400
 * to 5500 m/s. Lengths are drawn in wavelengths, so every scale is about as hard as every other.
 */
public final class RandomSurvey {
    /** Seeds take the kinds in turn. */
    public enum Kind {
        /** One gather over blocky layers, one of them slow, with surface multiples. */
        LAYERS,
        /** A dozen gathers over a flat bed and one that dips by up to 35 degrees. */
        DIP,
        /** Smooth vertical and lateral gradients, with curved reflectors. */
        GRADIENT,
        /** Many folded beds under water, a slow lens, multiples, and a gap in the line. */
        BASIN,
        /** A fast or slow lens in a uniform medium, above one dipping bed. */
        LENS
    }

    private static final double[] FREQUENCIES = {25, 100, 15, 30, 60, 20, 40};
    private static final double FASTEST = 5500;

    public final Kind kind;
    private final long seed;
    private final SplittableRandom random;
    private final double frequency;
    private final double surface;
    private final double wavelength;
    private final double cable;
    private final double depth;
    private final double length;
    private final double step;
    private final double noise;
    private final Earth earth;
    private final ModelError.Region region;

    public RandomSurvey(long seed) {
        this.seed = seed;
        random = new SplittableRandom(seed);
        kind = Kind.values()[Math.floorMod(seed, Kind.values().length)];
        frequency = FREQUENCIES[Math.floorMod(seed, FREQUENCIES.length)];
        boolean marine = kind == Kind.LAYERS || kind == Kind.BASIN;
        surface = marine ? between(1400, 1600) : frequency == 100 ? between(1400, 1700) : between(1600, 3400);
        wavelength = surface / frequency;
        cable = switch (kind) {
            case LAYERS -> frequency == 15 ? 6000 : wavelength * between(26, 40);
            case DIP -> frequency == 100 ? 100 : wavelength * between(10, 14);
            case LENS -> wavelength * between(11, 14);
            case GRADIENT, BASIN -> wavelength * between(20, 26);
        };
        depth = cable * (kind == Kind.LENS ? 1 : between(0.7, 0.9));
        length = kind == Kind.LAYERS ? 0 : kind == Kind.DIP ? cable / 2 : 2.4 * cable;
        step = Numbers.roundDown(Math.min(cable / 28, 0.8 * wavelength) * 1.15);
        noise = between(0.05, 0.6);
        double middle = length / 2 + cable / 4;
        Geology geology = switch (kind) {
            case LAYERS -> layers();
            case DIP -> dippingBed(cable / 2);
            case GRADIENT -> gradient(middle);
            case BASIN -> basin(middle);
            case LENS -> lens(middle);
        };
        earth = new Earth(
                (x, z) -> Math.min(FASTEST, geology.earth.velocity().applyAsDouble(x, z)), geology.earth.texture());
        double half = kind == Kind.LAYERS || kind == Kind.DIP ? 0 : 0.65 * cable;
        double centre = kind == Kind.DIP ? cable / 2 : middle;
        region = new ModelError.Region(
                centre - half, centre + half, half == 0 ? 0 : 0.08 * depth, geology.bottom, 0.7 * wavelength);
    }

    /** An earth, and the depth down to which reflections can show it. */
    private record Geology(Earth earth, double bottom) {}

    public DoubleBinaryOperator truth() {
        return earth.velocity();
    }

    public ModelError.Region region() {
        return region;
    }

    public String describe() {
        return Text.format("%s, %.0f Hz, %.0f m cable", kind.name().toLowerCase(Locale.ROOT), frequency, cable);
    }

    public SyntheticLine model() {
        double below = (kind == Kind.LENS ? 1.45 : 1.15) * depth;
        double slowness = IntStream.range(0, 50)
                .mapToDouble(k -> 1 / truth().applyAsDouble(region.left(), k * below / 50))
                .average()
                .orElseThrow();
        double shotStep = kind == Kind.DIP || kind == Kind.LAYERS ? step : 2 * step;
        Acquisition acquisition = new Acquisition(
                Axis.covering(0, kind == Kind.DIP ? length + 4 * step : length, shotStep),
                Axis.covering(step, cable, step),
                Axis.covering(
                        0, StrictMath.hypot(2 * below, 0.6 * cable) * slowness, Numbers.roundDown(0.1 / frequency)),
                frequency,
                kind == Kind.LAYERS || kind == Kind.BASIN);
        WaveModelling modelling = new WaveModelling(
                earth,
                acquisition,
                below,
                (kind == Kind.LENS ? 0.9 : 1) * surface,
                (kind == Kind.DIP || kind == Kind.LENS ? 0.55 : 0.1) * depth);
        SyntheticLine line = kind == Kind.LAYERS
                ? SyntheticLine.layered(modelling, acquisition)
                : SyntheticLine.model(modelling, acquisition);
        double gap = region.right() - 0.3 * cable;
        return line.where(y -> kind == Kind.DIP
                        ? Math.abs(y - region.left() - step / 4) < 3 * step
                        : kind != Kind.BASIN || Math.abs(y - gap) > 2 * step)
                .withNoise(noise, frequency, seed);
    }

    private Geology layers() {
        double[] bases = beds(4 + random.nextInt(3));
        int slow = 2 + random.nextInt(bases.length - 3);
        double[] steps = Numbers.tabulate(bases.length, i -> i == slow ? -between(0.08, 0.16) : between(0.12, 0.28));
        double gradient = random.nextBoolean() ? 0 : between(0, 0.25) / depth;
        return new Geology(
                Earth.plain((x, z) -> surface * stepped(z, bases, steps) * (1 + gradient * Math.max(0, z - bases[0]))),
                0.93 * depth);
    }

    private Geology dippingBed(double middle) {
        double flat = depth * between(0.3, 0.42);
        double slope = sign() * StrictMath.tan(Math.toRadians(between(15, 35)));
        double second = surface * between(1.1, 1.3);
        return new Geology(
                Earth.plain(
                        (x, z) -> z < flat ? surface : z < 0.85 * depth + slope * (x - middle) ? second : 1.2 * second),
                0.6 * depth);
    }

    private Geology gradient(double middle) {
        double vertical = between(0.25, 0.7) / depth;
        double lateral = between(-0.12, 0.12) / cable;
        double[] beds = beds(5 + random.nextInt(3));
        double[] phases = Numbers.tabulate(beds.length, i -> between(0, 6.3));
        return new Geology(
                new Earth((x, z) -> surface * (1 + vertical * z + lateral * (x - middle)), (x, z) -> {
                    double sum = 0;
                    for (int i = 0; i < beds.length; i++) {
                        double fold =
                                Math.abs(z - beds[i]) < 0.2 * depth ? StrictMath.sin(2 * x / cable + phases[i]) : 0;
                        sum += 0.04 * Earth.thinBed(z - beds[i] - 0.035 * depth * fold, 0.11 * wavelength);
                    }
                    return sum;
                }),
                0.93 * depth);
    }

    private Geology basin(double middle) {
        double water = depth * between(0.08, 0.25);
        double[] bases = Arrays.stream(beds(10 + random.nextInt(8)))
                .map(z -> water + z * (1.1 - water / depth))
                .toArray();
        double[] wobble = Numbers.tabulate(bases.length + 1, i -> (i % 2 == 0 ? 1 : -1) * between(0.01, 0.045));
        double rise = between(0.4, 0.8) / depth;
        double crest = middle + between(-0.3, 0.3) * cable;
        double relief = between(-0.1, 0.16);
        DoubleBinaryOperator lens = randomLens(
                middle,
                depth * between(0.35, 0.5),
                between(2.5, 4.5) * wavelength,
                between(1.2, 2) * wavelength,
                -between(0.06, 0.14));
        return new Geology(
                Earth.plain((x, z) -> {
                    double unfolded = water + (z - water) * (1 + relief * Earth.lens(x - crest, 0, 0.3 * cable, 1));
                    int bed = -Arrays.binarySearch(bases, unfolded) - 1;
                    return z < water
                            ? surface
                            : 1.12
                                    * surface
                                    * (1 + rise * (unfolded - water))
                                    * (1 + wobble[Math.max(0, bed)])
                                    * lens.applyAsDouble(x, z);
                }),
                0.9 * depth);
    }

    private Geology lens(double middle) {
        double slope = sign() * StrictMath.tan(Math.toRadians(between(5, 22)));
        double size = between(1.1, 1.6) * wavelength;
        DoubleBinaryOperator lens =
                randomLens(middle, depth * between(0.35, 0.48), size, size, sign() * between(0.07, 0.13));
        DoubleUnaryOperator bed = x -> Numbers.clamp(0.85 * depth + slope * (x - middle), 0.25 * depth, 1.6 * depth);
        return new Geology(
                Earth.plain((x, z) -> z < bed.applyAsDouble(x) ? surface * lens.applyAsDouble(x, z) : 1.2 * surface),
                0.78 * depth - Math.abs(slope) * 0.65 * cable);
    }

    private DoubleBinaryOperator randomLens(double middle, double z0, double width, double height, double change) {
        double x0 = middle + between(-0.2, 0.2) * cable;
        return (x, z) -> 1 + change * Earth.lens(x - x0, z - z0, width, height);
    }

    /** Uneven depths, the last at the bottom. */
    private double[] beds(int count) {
        return Numbers.tabulate(count, i -> depth * (i + 1 + (i == count - 1 ? 0 : between(-0.22, 0.22))) / count);
    }

    private static double stepped(double z, double[] bases, double[] steps) {
        double factor = 1;
        for (int i = 0; i < bases.length && z > bases[i]; i++) {
            factor *= 1 + steps[i];
        }
        return factor;
    }

    private double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    private int sign() {
        return random.nextBoolean() ? 1 : -1;
    }
}
