package beamvel.synthetic;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Thinly bedded VTI shales under water, with one gentle fold. Anisotropy grows with burial and follows the beds.
 *
 * @param fold the height of the fold at 2 km depth, in metres; 0 for flat beds
 * @param etas η at every {@link #KNOT} metres of burial
 * @param deltas δ at the same depths
 * @param beds the relative change of velocity at every {@link #BED} metres of burial
 */
public record ShaleEarth(
        double waterDepth, double gradient, double fold, double[] etas, double[] deltas, double[] beds) {
    public static final double WATER = 1500;

    private static final double SEA_FLOOR = 1720;
    private static final double KNOT = 350;
    private static final double BED = 10;
    private static final double DEEPEST = 6000;
    private static final double FOLD_LENGTH = 6000;

    /**
     * Draws the water depth, the beds and the anisotropy.
     *
     * @param strength 1 for η of 0.05 to 0.13 and δ of 0.02 to 0.1; 0 for an isotropic earth
     */
    public static ShaleEarth random(long seed, double strength, double fold) {
        Random random = new Random(seed);
        double waterDepth = 150 + 300 * random.nextDouble();
        double gradient = 0.45 + 0.35 * random.nextDouble();
        double[] shaliness = Numbers.tabulate((int) (DEEPEST / KNOT), i -> random.nextDouble());
        double[] growth = Numbers.tabulate(shaliness.length, i -> strength * Math.min(1, 0.6 * i));
        double[] deltas =
                Numbers.tabulate(shaliness.length, i -> 0.02 + 0.05 * shaliness[i] + 0.03 * random.nextDouble());
        double[] beds = new double[(int) (DEEPEST / BED)];
        for (int i = 1; i < beds.length; i++) {
            beds[i] = random.nextDouble() < 0.75
                    ? beds[i - 1]
                    : (random.nextDouble() < 0.15 ? 0.06 : 0.02) * random.nextGaussian();
        }
        return new ShaleEarth(
                waterDepth,
                gradient,
                fold,
                Numbers.tabulate(shaliness.length, i -> growth[i] * (0.05 + 0.08 * shaliness[i])),
                Numbers.times(growth, deltas),
                beds);
    }

    /** The depth below the sea floor that the bed at a point has where it is not folded. */
    private double burial(double x, double z) {
        return (z - waterDepth) * (1 + fold / 2000 * StrictMath.sin(2 * Math.PI * x / FOLD_LENGTH));
    }

    /** The vertical velocity. */
    public double velocity(double x, double z) {
        double burial = burial(x, z);
        return burial < 0
                ? WATER
                : (SEA_FLOOR + gradient * burial) * (1 + beds[Math.min(beds.length - 1, (int) (burial / BED))]);
    }

    public double eta(double x, double z) {
        return Numbers.interpolate(etas, burial(x, z) / KNOT);
    }

    public double delta(double x, double z) {
        return Numbers.interpolate(deltas, burial(x, z) / KNOT);
    }

    public double epsilon(double x, double z) {
        return delta(x, z) + eta(x, z) * (1 + 2 * delta(x, z));
    }

    public Earth earth() {
        return Earth.plain(this::velocity);
    }

    /** The time of a check shot, in seconds. */
    public double oneWayTime(double x, double depth) {
        int steps = (int) Math.ceil(2 * depth);
        return IntStream.range(0, steps)
                .mapToDouble(i -> depth / steps / velocity(x, (i + 0.5) * depth / steps))
                .sum();
    }

    /**
     * A line over flat beds, from a single shot, since all its gathers are alike.
     *
     * @param acquisition its shots are taken as the midpoints
     */
    public SyntheticLine flatLine(Acquisition acquisition, double depth) {
        if (fold != 0) {
            throw new IllegalStateException("the gathers over a fold differ");
        }
        Axis midpoints = acquisition.shots();
        Acquisition one = new Acquisition(
                new Axis(1, 0, 1),
                acquisition.offsets(),
                acquisition.time(),
                acquisition.frequency(),
                acquisition.freeSurface());
        Gather gather = SyntheticLine.layered(new WaveModelling(this, one, depth, 100), one)
                .gathers()
                .get(0);
        return new SyntheticLine(IntStream.range(0, midpoints.count())
                .mapToObj(i -> new Gather(
                        gather.time(),
                        Numbers.tabulate(gather.fold(), j -> midpoints.at(i)),
                        gather.halfOffsets(),
                        gather.traces()))
                .toList());
    }
}
