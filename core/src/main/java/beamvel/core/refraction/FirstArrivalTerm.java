package beamvel.core.refraction;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.inverse.LocalTerm;
import beamvel.core.inverse.Loss;
import beamvel.core.model.EarthState;
import beamvel.core.work.Span;
import beamvel.core.work.Team;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * First breaks as a data term. The modelled time is
 *
 * <pre>t = ∫ ds / v + w(x_r) + max(0, w(x_s) − q d) + a_s + a_r</pre>
 *
 * <p>along the shortest path in the rock under the weathering, which is continued up to the ground. w is the weathering's
 * delay time for a station on the ground, q that delay for each metre of it, d the source's depth, and a each station's
 * own delay. By Fermat's principle the path's change drops out of the derivative.
 */
public final class FirstArrivalTerm extends LocalTerm {
    /** The blocks besides log velocity. Without those of the stations, a is 0. */
    public static final String WEATHERING = "weathering-delay";

    public static final String SOURCE_DELAYS = "source-delay";
    public static final String RECEIVER_DELAYS = "receiver-delay";

    /** One number: by how much, in log velocity, the fast beds that carry first arrivals exceed the mean. Without it, 0. */
    public static final String FAST_BEDS = "fast-beds";

    /** A pick that has slipped by a lobe must not pull. */
    private static final double BREADTH = 3;

    /** About; it sizes the parts of a loop. */
    private static final int PLACES_PER_PATH = 16;

    private static final int PICKS_PER_BUNDLE = 2000;

    private final LandLine land;
    private final FirstBreaks picks;
    private final double delayPerMetre;
    private final double[] precisions;

    /** With the {@code error} of a pick of weight 1, in seconds. */
    public FirstArrivalTerm(LandLine land, FirstBreaks picks, double delayPerMetre, double error) {
        super(Loss.student(BREADTH));
        this.land = land;
        this.picks = picks;
        this.delayPerMetre = delayPerMetre;
        precisions = Numbers.tabulate(picks.count(), i -> Math.sqrt(picks.weights()[i]) / error);
    }

    @Override
    public Arrivals at(EarthState earth) {
        return new Arrivals(earth);
    }

    private static Grid inFastBeds(EarthState state) {
        double excess = own(state, FAST_BEDS, 1)[0];
        double[] values = state.logVelocity().values();
        return state.logVelocity().with(Team.tabulate(values.length, i -> values[i] + excess));
    }

    /** The values of a block that the model may lack. */
    private static double[] own(EarthState state, String block, int count) {
        return EarthState.find(state.fields(), block).map(Grid::values).orElseGet(() -> new double[count]);
    }

    private Station source(int pick) {
        return land.sources().get(picks.sources()[pick]);
    }

    private Station receiver(int pick) {
        return land.receivers().get(picks.receivers()[pick]);
    }

    /** The picks of a few neighbouring shots, and the columns that their paths cross. */
    private record Bundle(Span picks, Span columns) {}

    /** The picks' paths in one earth. */
    public final class Arrivals implements Residuals {
        private final EarthState earth;
        private final boolean[] inWeathering;
        private final Grid slowness;
        private final List<ShortestPaths.Path> paths;
        private final List<Bundle> bundles;

        private Arrivals(EarthState earth) {
            this.earth = earth;
            Grid fast = inFastBeds(earth);
            slowness = fast.with(Team.tabulate(fast.values().length, i -> StrictMath.exp(-fast.values()[i])));
            Grid weathering = earth.field(WEATHERING);
            inWeathering = new boolean[land.sources().size()];
            for (int i = 0; i < inWeathering.length; i++) {
                Station source = land.sources().get(i);
                inWeathering[i] =
                        source.depth() == 0 || weathering.sample(source.position(), 0) > delayPerMetre * source.depth();
            }
            DoubleSummaryStatistics reach = IntStream.range(0, picks.count())
                    .boxed()
                    .flatMapToDouble(i ->
                            DoubleStream.of(source(i).position(), receiver(i).position()))
                    .summaryStatistics();
            ShortestPaths lattice = new ShortestPaths(land, slowness, reach.getMin(), reach.getMax());
            int[] starts = IntStream.rangeClosed(0, picks.count())
                    .filter(i -> i == 0 || i == picks.count() || picks.sources()[i] != picks.sources()[i - 1])
                    .toArray();
            paths = Team.each(
                            starts.length - 1,
                            shot -> lattice.from(
                                    source(starts[shot]),
                                    IntStream.range(starts[shot], starts[shot + 1])
                                            .mapToObj(FirstArrivalTerm.this::receiver)
                                            .toList()))
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            List<Span> runs = new Span(0, paths.size()).split((paths.size() + PICKS_PER_BUNDLE - 1) / PICKS_PER_BUNDLE);
            bundles = Team.each(runs.size(), i -> bundleOf(runs.get(i)));
        }

        public double[] times() {
            double[] times = linear(earth, slowness);
            return Numbers.tabulate(
                    times.length,
                    i -> times[i]
                            - (isInWeathering(i) ? delayPerMetre * source(i).depth() : 0));
        }

        @Override
        public double[] values() {
            return Numbers.times(precisions, Numbers.plus(times(), -1, picks.times()));
        }

        @Override
        public double[] apply(EarthState change) {
            return Numbers.times(
                    precisions,
                    linear(
                            change,
                            slowness.with(Numbers.times(
                                    -1,
                                    Numbers.times(
                                            slowness.values(),
                                            inFastBeds(change).values())))));
        }

        private double[] linear(EarthState state, Grid alongPaths) {
            Grid weathering = state.field(WEATHERING);
            double[] sources = own(state, SOURCE_DELAYS, land.sources().size());
            double[] receivers = own(state, RECEIVER_DELAYS, land.receivers().size());
            double[] times = new double[picks.count()];
            Team.inParts(times.length, PLACES_PER_PATH, (from, to) -> {
                for (int i = from; i < to; i++) {
                    times[i] = stretch(i) * paths.get(i).integral(alongPaths)
                            + weathering.sample(receiver(i).position(), 0)
                            + (isInWeathering(i) ? weathering.sample(source(i).position(), 0) : 0)
                            + sources[picks.sources()[i]]
                            + receivers[picks.receivers()[i]];
                }
            });
            return times;
        }

        @Override
        public void addTranspose(double[] data, EarthState back) {
            Grid bySlowness = Grid.zeros(slowness.along(), slowness.down());
            Team.together(() -> spreadAlongPaths(data, bySlowness), () -> addToStations(data, back));
            own(back, FAST_BEDS, 1)[0] += Numbers.dot(slowness.values(), bySlowness.values());
            Numbers.addInto(back.logVelocity().values(), 0, Numbers.times(slowness.values(), bySlowness.values()));
        }

        private void spreadAlongPaths(double[] data, Grid bySlowness) {
            Team.each(bundles.size(), i -> spread(bundles.get(i), data)).forEach(bySlowness::add);
        }

        private Grid spread(Bundle bundle, double[] data) {
            Axis along = slowness.along();
            Grid columns = Grid.zeros(
                    new Axis(bundle.columns.count(), along.at(bundle.columns.first()), along.step()), slowness.down());
            int first = bundle.columns.first() * slowness.down().count();
            for (int i = bundle.picks.first(); i <= bundle.picks.last(); i++) {
                paths.get(i).spread(-stretch(i) * precisions[i] * data[i], columns, first);
            }
            return columns;
        }

        private Bundle bundleOf(Span run) {
            int least = Integer.MAX_VALUE;
            int most = 0;
            for (int i = run.first(); i <= run.last(); i++) {
                for (int cell : paths.get(i).cells()) {
                    least = Math.min(least, cell);
                    most = Math.max(most, cell);
                }
            }
            int rows = slowness.down().count();
            return new Bundle(run, new Span(least / rows, most / rows + 2 - least / rows));
        }

        private void addToStations(double[] data, EarthState back) {
            Grid weathering = back.field(WEATHERING);
            double[] sources = own(back, SOURCE_DELAYS, land.sources().size());
            double[] receivers = own(back, RECEIVER_DELAYS, land.receivers().size());
            for (int i = 0; i < data.length; i++) {
                double amount = precisions[i] * data[i];

                weathering.depositInside(receiver(i).position(), 0, amount);
                weathering.depositInside(source(i).position(), 0, isInWeathering(i) ? amount : 0);
                sources[picks.sources()[i]] += amount;
                receivers[picks.receivers()[i]] += amount;
            }
        }

        private boolean isInWeathering(int pick) {
            return inWeathering[picks.sources()[pick]];
        }

        /** On a crooked line the true offset is longer than the distance along the line. */
        private double stretch(int pick) {
            return Numbers.clamp(
                    picks.offsets()[pick]
                            / (Math.abs(receiver(pick).position() - source(pick).position()) + 1e-9),
                    1,
                    3);
        }
    }
}
