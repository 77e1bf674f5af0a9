package beamvel.synthetic;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.signal.TraceEditing;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * A raw streamer line over a slope with a canyon: an air gun, ghosts, surface multiples and swell noise. Its headers give
 * no water depth. The seed sets the beds, the gun and the noise.
 */
public final class MarineSurvey {
    public static final double FREQUENCY = 23;

    /** The modelling tows one cell below the surface. */
    private static final double TOW_DEPTH = 8.3;

    private static final double DEPTH = 1750;
    private static final Axis SHOTS = new Axis(100, 0, 25);
    private static final Axis OFFSETS = new Axis(72, 100, 25);
    private static final Axis TIME = new Axis(526, 0, 0.004);
    private static final Axis BEDDING = Axis.covering(-400, DEPTH + 900, 2);

    private final long seed;
    private final double shallowest;
    private final double deepest;
    private final double water;
    private final double fold;
    private final double lateralGradient;
    private final AirGun gun;
    private final double[] beds = new double[BEDDING.count()];
    private final double[] laminae = new double[BEDDING.count()];

    /** A floor that sinks between two depths in metres. If they are equal, the whole earth is layered. */
    public MarineSurvey(long seed, double shallowest, double deepest) {
        this.seed = seed;
        this.shallowest = shallowest;
        this.deepest = deepest;
        Random random = new Random(new SplittableRandom(seed).nextLong());
        water = 1470 + 50 * random.nextDouble();
        gun = new AirGun(FREQUENCY, 0.09 + 0.07 * random.nextDouble(), 0.25 + 0.15 * random.nextDouble());
        fold = (isLayered() ? 0 : 1) * (30 + 40 * random.nextDouble());
        lateralGradient = (isLayered() ? 0 : 1) * 2e-5 * random.nextGaussian();
        double step = 0;
        double lamina = 0;
        for (int k = 0; k < beds.length; k++) {
            // A formation ends about every 250 m, and a thin bed every 16 m.
            step += random.nextInt(125) == 0 && BEDDING.at(k) > 0 ? 0.025 + 0.04 * random.nextGaussian() : 0;
            lamina = random.nextInt(8) == 0 ? 0.022 * random.nextGaussian() : lamina;
            beds[k] = step;
            laminae[k] = lamina;
        }
    }

    private boolean isLayered() {
        return shallowest == deepest;
    }

    public double waterVelocity() {
        return water;
    }

    public double floor(double x) {
        return shallowest
                + (deepest - shallowest) * (Numbers.ramp(x, 900, 3800) + 0.3 * Earth.lens(x - 1500, 0, 170, 1));
    }

    public double velocity(double x, double z) {
        double burial = z - floor(x);
        if (burial < 0) {
            return water;
        }
        double bed = BEDDING.indexOf(z - deepest - fold * StrictMath.sin(x / 650 + seed));
        return (1850 + 0.25 * burial + 0.2 * (z - shallowest))
                * StrictMath.exp(Numbers.interpolate(beds, bed)
                        + Numbers.interpolate(laminae, bed)
                        + lateralGradient * (x - 1700));
    }

    public ModelError.Region region() {
        return new ModelError.Region(isLayered() ? 0 : 900, isLayered() ? 0 : 2500, 100, 1400, 50);
    }

    /** Models the shots with the wave equation: all of them, or the one gather of a layered earth. */
    public SyntheticLine model() {
        Acquisition acquisition =
                new Acquisition(isLayered() ? new Axis(1, 0, 25) : SHOTS, OFFSETS, TIME, FREQUENCY, true);
        // The modelling has no density, so a thin crust stands in for the floor's step in it.
        Earth earth = new Earth(this::velocity, (x, z) -> z >= floor(x) && z < floor(x) + 10 ? 0.3 : 0);
        WaveModelling modelling = new WaveModelling(earth, acquisition, DEPTH, 1470, 150);
        SyntheticLine clean = isLayered()
                ? SyntheticLine.layered(modelling, acquisition)
                : SyntheticLine.model(modelling, acquisition);
        UnaryOperator<float[]> signature = gun.filter(TIME);
        Random random = new Random(seed);
        return new SyntheticLine(clean.withNoise(0.1, FREQUENCY, seed).gathers().stream()
                .map(gather -> towed(gather.map(j -> withSwell(signature.apply(gather.traces()[j]), random))))
                .toList());
    }

    /** One trace in ten gets noise of 2 to 7 Hz, far stronger than its deep reflections. */
    private static float[] withSwell(float[] trace, Random random) {
        if (random.nextInt(10) == 0) {
            double level = TraceEditing.level(trace);
            for (int wave = 0; wave < 8; wave++) {
                double frequency = 2 + 5 * random.nextDouble();
                double phase = 2 * Math.PI * random.nextDouble();
                for (int i = 0; i < trace.length; i++) {
                    trace[i] += (float) (level * StrictMath.sin(2 * Math.PI * frequency * TIME.at(i) + phase));
                }
            }
        }
        return trace;
    }

    private static Gather towed(Gather gather) {
        UnaryOperator<Station[]> lower = stations -> Arrays.stream(stations)
                .map(station -> new Station(station.index(), station.position(), 0, TOW_DEPTH))
                .toArray(Station[]::new);
        return new Gather(
                gather.time(),
                gather.midpoints(),
                gather.halfOffsets(),
                gather.traces(),
                lower.apply(gather.sources()),
                lower.apply(gather.receivers()));
    }
}
