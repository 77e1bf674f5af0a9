package beamvel.synthetic;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Shots made from travel times: a wavelet at the first arrival, and wherever the time by way of a bed's base is least.
 * Shots and receivers stand on one row of stations, so the acquisition's shots and offsets must have one step.
 */
final class KinematicModelling {
    /** The sea floor's reflection coefficient, which is also the strength of each further bounce in the water. */
    private static final double SEA_FLOOR = 0.35;

    private static final double USUAL_REFLECTION = 0.12;

    private final FoldedBeds earth;
    private final Acquisition acquisition;
    private final Axis stations;
    private final FermatTimes fermat;
    private final List<Grid> tables;

    /** By bed, by station and by column: the one-way time to the bed's base. NaN beyond the station's table. */
    private final double[][][] toBase;

    KinematicModelling(FoldedBeds earth, Acquisition acquisition, double wavelength) {
        this.earth = earth;
        this.acquisition = acquisition;
        double cable = acquisition.offsets().last();
        stations = new Axis(
                acquisition.shots().count() + acquisition.offsets().count(),
                0,
                acquisition.shots().step());
        fermat = new FermatTimes(earth, -cable / 3, stations.last() + cable / 3, 1.6 * earth.depth(), 0.8 * wavelength);
        tables = IntStream.range(0, stations.count())
                .mapToObj(i -> fermat.from(stations.at(i), cable))
                .toList();
        toBase =
                IntStream.range(0, earth.bases().length).mapToObj(this::timesTo).toArray(double[][][]::new);
    }

    private double[][] timesTo(int bed) {
        Axis along = fermat.along;
        double[] depths = Numbers.tabulate(along.count(), i -> earth.baseAt(bed, along.at(i)));
        double[] slownesses = Numbers.tabulate(
                along.count(), i -> 1 / earth.velocity(along.at(i), depths[i] - depths[i] % fermat.down.step() / 2));
        return tables.stream()
                .map(table -> Numbers.tabulate(along.count(), i -> {
                    int column = i - along.nearest(table.along().origin());
                    if (column < 1 || column > table.along().count() - 2) {
                        return Double.NaN;
                    }
                    // Continued from the row above, since the row below lies in the next bed.
                    int row = Math.min((int) fermat.down.indexOf(depths[i]), fermat.down.count() - 1);
                    double slope = (table.get(column + 1, row) - table.get(column - 1, row)) / (2 * along.step());
                    double shale = earth.shaliness(along.at(i), depths[i]);
                    double squared = Numbers.square(slownesses[i]);
                    double vertical = squared
                            * (squared - (1 + 2 * shale * earth.epsilon()) * slope * slope)
                            / (squared - 2 * shale * (earth.epsilon() - earth.delta()) * slope * slope);
                    return table.get(column, row)
                            + (depths[i] - fermat.down.at(row)) * Math.sqrt(Math.max(0, vertical));
                }))
                .toArray(double[][]::new);
    }

    /**
     * Records every shot.
     *
     * @param statics the standard deviation of the stations' delays, in seconds
     * @param lateness the seconds by which the wavelet's peak follows its ray
     */
    SyntheticLine record(double statics, double lateness, Random random) {
        double[] sourceDelays = Numbers.tabulate(stations.count(), i -> lateness + statics * random.nextGaussian());
        double[] receiverDelays = Numbers.tabulate(stations.count(), i -> statics * random.nextGaussian());
        double[] strengths = Numbers.tabulate(
                toBase.length, i -> USUAL_REFLECTION * (random.nextBoolean() ? 1 : -1) * (0.5 + random.nextDouble()));
        Axis offsets = acquisition.offsets();
        int shots = acquisition.shots().count();
        List<Gather> gathers = new ArrayList<>();
        // The traces of a midpoint are those whose stations' numbers have one sum.
        for (int sum = 1; sum <= 2 * (shots - 1) + offsets.count(); sum++) {
            int both = sum;
            int[] sources = IntStream.iterate(
                            (both - 1) / 2,
                            source -> source >= 0 && both - 2 * source <= offsets.count(),
                            source -> source - 1)
                    .filter(source -> source < shots)
                    .toArray();
            float[][] traces = new float[sources.length][acquisition.time().count()];
            for (int j = 0; j < sources.length; j++) {
                int receiver = both - sources[j];
                fill(traces[j], sources[j], receiver, sourceDelays[sources[j]] + receiverDelays[receiver], strengths);
            }
            gathers.add(new Gather(
                    acquisition.time(),
                    Numbers.tabulate(sources.length, j -> stations.at(both / 2.0)),
                    Numbers.tabulate(sources.length, j -> stations.at(both / 2.0 - sources[j])),
                    traces));
        }
        return new SyntheticLine(gathers);
    }

    private void fill(float[] trace, int source, int receiver, double delay, double[] strengths) {
        double offset = stations.at(receiver - source);
        boolean marine = earth.water() > 0;
        double first = marine
                ? offset / earth.surface()
                : fermat.firstArrival(
                        tables.get(source), tables.get(receiver), stations.at(source), stations.at(receiver));
        add(trace, first, delay, 0.4);
        for (int bounces = 1; marine && bounces <= (acquisition.freeSurface() ? 4 : 1); bounces++) {
            add(trace, inWater(offset, bounces), delay, -StrictMath.pow(-SEA_FLOOR, bounces));
        }
        for (int bed = 0; bed < toBase.length; bed++) {
            for (double time : reflections(bed, source, receiver)) {
                add(trace, time, delay, strengths[bed]);
            }
            if (acquisition.freeSurface()) {
                add(trace, pegLeg(bed, source, receiver), delay, -SEA_FLOOR * strengths[bed]);
                add(trace, pegLeg(bed, receiver, source), delay, -SEA_FLOOR * strengths[bed]);
            }
        }
    }

    private double[] reflections(int bed, int from, int to) {
        double[] down = toBase[bed][from];
        double[] up = toBase[bed][to];
        DoubleStream.Builder found = DoubleStream.builder();
        Axis within = tables.get(from).along();
        for (int i = fermat.along.nearest(within.origin()) + 1, end = i + within.count() - 2; i < end; i++) {
            double here = down[i] + up[i];
            if (here < down[i - 1] + up[i - 1] && here <= down[i + 1] + up[i + 1]) {
                found.add(FermatTimes.bottom(down[i - 1] + up[i - 1], here, down[i + 1] + up[i + 1]));
            }
        }
        return found.build().toArray();
    }

    /** The least time of a primary to some station, and one more bounce in the water from there; NaN if there is none. */
    private double pegLeg(int bed, int from, int to) {
        int toward = from < to ? -1 : 1;
        IntToDoubleFunction byWayOf = steps -> {
            int station = to + toward * steps;
            return station < 0 || station >= stations.count()
                    ? Double.NaN
                    : Arrays.stream(reflections(bed, from, station)).min().orElse(Double.NaN)
                            + inWater(steps * stations.step(), 1);
        };
        double before = byWayOf.applyAsDouble(-1);
        double here = byWayOf.applyAsDouble(0);
        for (int steps = 1; !Double.isNaN(here); steps++) {
            double after = byWayOf.applyAsDouble(steps);
            if (after >= here) {
                return before >= here ? FermatTimes.bottom(before, here, after) : Double.NaN;
            }
            before = here;
            here = after;
        }
        return Double.NaN;
    }

    private double inWater(double offset, int bounces) {
        return Math.sqrt(offset * offset + Numbers.square(2 * bounces * earth.water())) / earth.surface();
    }

    /** Adds the wavelet, weakened by spreading. */
    private void add(float[] trace, double time, double delay, double strength) {
        if (Double.isNaN(time)) {
            return;
        }
        Axis clock = acquisition.time();
        double period = 1 / acquisition.frequency();
        double centre = time + delay;
        for (int i = clock.nearest(centre - period); i <= clock.nearest(centre + period); i++) {
            trace[i] += (float)
                    (strength / (time + period) * Acquisition.ricker(Math.PI * (clock.at(i) - centre) / period));
        }
    }
}
