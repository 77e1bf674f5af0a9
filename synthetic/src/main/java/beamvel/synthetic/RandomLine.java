package beamvel.synthetic;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.Text;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded random line for the calibration of error bars: small, and modelled with travel times alone, so that many can
 * be inverted. Each has folded beds, a lateral gradient and noise; the seed adds the other troubles. Lengths are drawn in
 * wavelengths.
 */
public final class RandomLine {
    /** What may make a line hard. */
    public enum Trouble {
        /** Surface multiples of the water layer. */
        MULTIPLES,
        /** Delays at the stations of a land line. */
        STATICS,
        /** Two steep faults. */
        FAULTS,
        /** Shales with Thomsen's ε to 0.2 and δ to 0.08. */
        ANISOTROPY,
        /** A slow or fast lens. */
        LENS,
        /** A causal source, whose energy comes up to a period after its ray. */
        LATE_WAVELET,
        /** Noise several times as strong as the reflections. */
        NOISE
    }

    private static final double[] FREQUENCIES = {25, 15, 40, 20, 60, 30, 18};
    private static final int CHANNELS = 32;

    private final long seed;
    private final SplittableRandom random;
    private final Set<Trouble> troubles = EnumSet.noneOf(Trouble.class);
    private final boolean marine;
    private final double frequency;
    private final double wavelength;
    private final double cable;
    private final double length;
    private final FoldedBeds earth;

    public RandomLine(long seed) {
        this.seed = seed;
        random = new SplittableRandom(seed);
        marine = seed % 2 == 0;
        frequency = FREQUENCIES[Math.floorMod(seed, FREQUENCIES.length)];
        for (Trouble trouble : Trouble.values()) {
            double chance = switch (trouble) {
                case MULTIPLES -> marine ? 0.6 : 0;
                case STATICS -> marine ? 0 : 0.6;
                case LENS -> 0.4;
                case FAULTS, ANISOTROPY, LATE_WAVELET, NOISE -> 0.2;
            };
            if (random.nextDouble() < chance) {
                troubles.add(trouble);
            }
        }
        double surface = marine ? random.nextDouble(1470, 1530) : random.nextDouble(1700, 2800);
        wavelength = surface / frequency;
        cable = wavelength * random.nextDouble(16, 23);
        // Every fifteenth line is long enough to be inverted in segments.
        length = cable * (seed % 15 == 14 ? 6.2 : seed % 3 == 0 ? 0.9 : 2);
        double depth = cable * random.nextDouble(0.7, 1);
        earth = FoldedBeds.draw(random, surface, marine, wavelength, depth, (length + cable / 2) / 2, cable, troubles);
    }

    /** The vertical velocity. */
    public DoubleBinaryOperator truth() {
        return earth::velocity;
    }

    /** The well-covered middle of the line, down to just above the last reflector. */
    public ModelError.Region region() {
        double margin = Math.min(0.45 * cable, 0.3 * length);
        return new ModelError.Region(
                cable / 4 + margin,
                cable / 4 + length - margin,
                0.08 * earth.depth(),
                0.85 * earth.depth(),
                0.7 * wavelength);
    }

    public String describe() {
        return Text.format("%s, %.1f cables", marine ? "marine" : "land", length / cable)
                + troubles.stream()
                        .map(trouble ->
                                ", " + trouble.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                        .collect(Collectors.joining());
    }

    public SyntheticLine model() {
        SplittableRandom dice = new SplittableRandom(seed + 1_000_003);
        double step = Math.rint(cable / CHANNELS);
        double vertical = IntStream.range(0, 50)
                .mapToDouble(k -> 1 / earth.velocity(length / 2, k * earth.depth() / 50))
                .average()
                .orElseThrow();
        Acquisition acquisition = new Acquisition(
                Axis.covering(0, length, step),
                new Axis(CHANNELS, step, step),
                Axis.covering(
                        0,
                        StrictMath.hypot(2.3 * earth.depth(), 0.7 * cable) * vertical,
                        Numbers.roundDown(0.13 / frequency)),
                frequency,
                troubles.contains(Trouble.MULTIPLES));
        double statics = troubles.contains(Trouble.STATICS) ? dice.nextDouble(0.03, 0.18) / frequency : 0;
        double lateness = troubles.contains(Trouble.LATE_WAVELET) ? dice.nextDouble(0.4, 1) / frequency : 0;
        double noise = troubles.contains(Trouble.NOISE) ? dice.nextDouble(1.5, 4) : dice.nextDouble(0.1, 0.8);
        return new KinematicModelling(earth, acquisition, wavelength)
                .record(statics, lateness, new Random(seed))
                .withNoise(noise, frequency, seed);
    }
}
