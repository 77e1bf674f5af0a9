package beamvel.synthetic;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.model.Ground;
import beamvel.core.model.VelocityModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Raw land shots over a {@link HillyEarth}, made from ray times: a causal wavelet, first arrivals, reflections, ground
 * roll, air blast, hum, station delays, uneven coupling, reversed and dead receivers, and noise.
 *
 * @param frequency of the wavelet's peak
 * @param delays the spread of the stations' own delays, in periods
 */
public record LandSurvey(
        HillyEarth earth,
        Axis shots,
        Axis receivers,
        double shotDepth,
        Axis time,
        double frequency,
        double delays,
        long seed) {
    /** Every so many receivers one is reversed, and one is dead. */
    public static final int FAULT_STRIDE = 37;

    public static final int REVERSED = 11;

    private static final int DEAD = 29;
    private static final double SOUND = 340;

    /** A split spread along a line of so many sizes, with 17 wavelengths in its longest offset. */
    public static LandSurvey over(HillyEarth earth, double length, long seed) {
        double size = earth.size();
        double frequency = 17 * earth.velocity() / size;
        double step = Numbers.roundDown(1 / (9 * frequency));
        return new LandSurvey(
                earth,
                Axis.covering(size / 80, length * size, size / 20),
                Axis.covering(0, length * size, size / 40),
                0.4 * earth.weathering() * size,
                Axis.covering(0, 2.3 * size / earth.velocity(), step),
                frequency,
                0.08,
                seed);
    }

    /** A station with what is wrong with it. */
    private record Fitted(Station station, double delay, double gain) {}

    private List<Fitted> stations(Axis places, double depth, Random random) {
        return IntStream.range(0, places.count())
                .mapToObj(i -> new Fitted(
                        new Station(i, places.at(i), earth.top() - earth.groundDepth(places.at(i)), depth),
                        delays / frequency * random.nextGaussian(),
                        Math.exp(0.4 * random.nextGaussian())))
                .toList();
    }

    /** In seconds; positive is late. */
    public double[] receiverDelays() {
        return stations(receivers, 0, new Random(seed)).stream()
                .mapToDouble(Fitted::delay)
                .toArray();
    }

    public SyntheticLine shoot() {
        Random random = new Random(seed);
        List<Fitted> listening = stations(receivers, 0, random);
        List<Gather> traces = stations(shots, shotDepth, random).parallelStream()
                .flatMap(source -> listening.stream()
                        .filter(receiver ->
                                Math.abs(receiver.station.position() - source.station.position()) <= earth.size())
                        .map(receiver -> trace(source, receiver)))
                .toList();
        Map<Long, List<Gather>> bins = new TreeMap<>();
        traces.forEach(trace -> bins.computeIfAbsent(
                        (long) Math.floor(2 * trace.midpoints()[0] / receivers.step() + 0.01), bin -> new ArrayList<>())
                .add(trace));
        return new SyntheticLine(
                bins.values().stream().map(bin -> Gather.join(bin).byOffset()).toList());
    }

    private Gather trace(Fitted source, Fitted receiver) {
        Station from = source.station;
        Station to = receiver.station;
        double offset = Math.abs(to.position() - from.position());
        double spread = Math.sqrt(earth.size() / (offset + receivers.step()));
        double late = source.delay + receiver.delay;
        double[] samples = new double[time.count()];
        add(samples, firstArrival(from, to) + late, frequency, 1.2 * spread * spread);
        for (int reflector = 0; reflector < HillyEarth.REFLECTORS; reflector++) {
            double arrival = reflection(from, to, reflector);
            add(
                    samples,
                    arrival + late,
                    frequency,
                    (reflector % 3 == 1 ? -0.5 : 0.6) * earth.size() / earth.velocity() / arrival);
        }
        for (int mode = 0; mode < 3; mode++) {
            add(
                    samples,
                    offset / (earth.velocity() * (0.2 + 0.04 * mode)) + late,
                    frequency * (0.45 - 0.08 * mode),
                    spread);
        }
        add(samples, offset / SOUND, 2.5 * frequency, 0.3 * spread);
        Random random = new Random(seed + 100_003L * from.index() + 101L * to.index());
        double gain = source.gain * receiver.gain * (to.index() % FAULT_STRIDE == REVERSED ? -1 : 1);
        double hum = to.index() / 6 == 9 ? 0.5 : 0;
        double phase = 2 * Math.PI * random.nextDouble();
        float[] trace = new float[time.count()];
        for (int i = 0; i < trace.length && to.index() % FAULT_STRIDE != DEAD; i++) {
            trace[i] = (float) (gain * samples[i]
                    + 0.05 * random.nextGaussian()
                    + hum * Math.sin(2 * Math.PI * 50 * time.at(i) + phase));
        }
        return new Gather(
                time,
                new double[] {(from.position() + to.position()) / 2},
                new double[] {offset / 2},
                new float[][] {trace},
                new Station[] {from},
                new Station[] {to});
    }

    /** Without the stations' own delays. */
    public double firstArrival(Station from, Station to) {
        double direct = Math.hypot(to.position() - from.position(), to.elevation() - from.elevation() + from.depth())
                / earth.weatheringVelocity();
        double fromBase =
                earth.groundDepth(from.position()) + Math.max(from.depth(), earth.weatheringThickness(from.position()));
        double toBase = earth.groundDepth(to.position()) + earth.weatheringThickness(to.position());
        double refracted = earth.timeFrom(from, to.position(), toBase)
                + earth.timeFrom(to, from.position(), fromBase)
                - earth.time(from.position(), fromBase, to.position(), toBase);
        return earth.weathering() == 0 ? refracted : Math.min(direct, refracted);
    }

    /** The least time over the reflector. */
    private double reflection(Station from, Station to, int reflector) {
        DoubleUnaryOperator via = x -> {
            double z = earth.reflectorDepth(reflector, x);
            return earth.timeFrom(from, x, z) + earth.timeFrom(to, x, z);
        };
        double middle = (from.position() + to.position()) / 2;
        double step = earth.size() / 50;
        // The time is nearly a parabola, so two of Newton's steps find its foot.
        for (int round = 0; round < 2; round++) {
            double left = via.applyAsDouble(middle - step);
            double right = via.applyAsDouble(middle + step);
            middle += step
                    * Numbers.clamp((left - right) / (2 * (left + right - 2 * via.applyAsDouble(middle))), -15, 15);
        }
        return via.applyAsDouble(middle);
    }

    /** Adds Berlage's causal wavelet, t² exp(−3.5 f t) sin(2π f t). */
    private void add(double[] samples, double onset, double peak, double amplitude) {
        for (int i = Math.max(0, (int) Math.ceil(time.indexOf(onset)));
                i < samples.length && time.at(i) < onset + 4 / peak;
                i++) {
            double cycles = peak * (time.at(i) - onset);
            samples[i] += 22 * amplitude * cycles * cycles * Math.exp(-3.5 * cycles) * Math.sin(2 * Math.PI * cycles);
        }
    }

    /** The error of a model whose depth 0 lies at an elevation, in the rock under the middle of the line. */
    public ModelError errorOf(VelocityModel model, double datum) {
        double size = earth.size();
        double level = size * (earth.relief() + 2 * earth.weathering());
        double below = level - (earth.top() - datum);
        VelocityModel fromLevel = new Ground(0, new double[1], new double[] {-below}).flatten(model);
        double margin = Math.min(0.7 * size, 0.35 * receivers.last());
        return ModelError.of(
                fromLevel,
                (x, z) -> earth.rock(x, z + level),
                new ModelError.Region(margin, receivers.last() - margin, 0.03 * size, 0.95 * size, size / 30));
    }
}
