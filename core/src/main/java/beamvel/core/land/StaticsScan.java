package beamvel.core.land;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.model.Trend;
import beamvel.core.model.VelocityProfile;
import beamvel.core.refraction.LandLine;
import beamvel.core.signal.Conditioning;
import beamvel.core.work.GatherBlocks;
import beamvel.core.work.History;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import beamvel.core.work.Team;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The stage that measures residual statics on the reflections, by the stack-power method of Ronen and Claerbout (1985).
 * Each trace is correlated with a pilot, and the correlations are summed by source and by receiver. The pilot holds only
 * nearby offsets and midpoints, so a rough velocity will do.
 *
 * @param near what the conditioning applies already
 */
public record StaticsScan(NearSurface near, Conditioning conditioning, Trend trend)
        implements Stage<StaticsScan.Correlations>, Stacking<Gather, StaticsScan.Correlations> {
    private static final int GATHERS_PER_PANEL = 16;

    /** The pilot's half width, in gathers, and as a share of the cable. */
    private static final int PILOT_GATHERS = 3;

    private static final int OFFSET_CLASSES = 5;

    /** The most that moveout may stretch a wavelet. */
    private static final double STRETCH = 1.3;

    /** Sums of correlations by lag, each under the index of its station. */
    public record Sums(int[] stations, double[][] correlations) {
        static Sums of(Map<Integer, double[]> sums) {
            return new Sums(
                    sums.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    sums.values().toArray(double[][]::new));
        }
    }

    /** A panel. */
    public record Correlations(Sums sources, Sums receivers) {}

    private Line line() {
        return near.land().line();
    }

    private GatherBlocks blocks() {
        return new GatherBlocks(line(), GATHERS_PER_PANEL);
    }

    /** Lags reach this many samples each way: a third of a period, short of the next lobe. */
    private int reach() {
        return (int) Math.ceil(1 / (3 * conditioning.frequency() * line().time().step()));
    }

    @Override
    public String name() {
        return "residual statics";
    }

    @Override
    public Stacking<?, Correlations> stacking() {
        return this;
    }

    @Override
    public Optional<Solver<Correlations, ?, ?>> solver() {
        return Optional.empty();
    }

    @Override
    public Class<Correlations> panelType() {
        return Correlations.class;
    }

    @Override
    public int panelCount() {
        return blocks().count();
    }

    @Override
    public int[] gathersOf(int panel) {
        return IntStream.range(
                        Math.max(0, blocks().first(panel) - PILOT_GATHERS),
                        Math.min(line().count(), blocks().end(panel) + PILOT_GATHERS))
                .toArray();
    }

    @Override
    public String describe(int panel) {
        return blocks().describe(panel);
    }

    /** Conditions a gather and takes out its moveout. */
    @Override
    public Gather condition(Gather raw) {
        Gather gather = conditioning.apply(raw);
        Axis time = gather.time();
        VelocityProfile profile = trend.profile(time.last());
        double[] velocities = Numbers.tabulate(time.count(), i -> profile.rmsAt(time.at(i)));
        return gather.map(j -> {
            float[] trace = gather.traces()[j];
            float[] flat = new float[trace.length];
            for (int i = 0; i < flat.length; i++) {
                double late = Math.sqrt(
                        Numbers.square(time.at(i)) + Numbers.square(2 * gather.halfOffsets()[j] / velocities[i]));
                double index = time.indexOf(late);
                int below = (int) index;
                if (late < STRETCH * time.at(i) && below + 1 < trace.length) {
                    flat[i] = (float) (trace[below] + (index - below) * (trace[below + 1] - trace[below]));
                }
            }
            return flat;
        });
    }

    @Override
    public Correlations stack(int panel, List<Gather> gathers) {
        double far = line().farHalfOffset();
        List<float[][]> classes =
                gathers.stream().map(gather -> byOffsetClass(gather, far)).toList();
        Map<Integer, double[]> sources = new TreeMap<>();
        Map<Integer, double[]> receivers = new TreeMap<>();
        int first = gathersOf(panel)[0];
        for (int g = blocks().first(panel) - first; g < blocks().end(panel) - first; g++) {
            Gather gather = gathers.get(g);
            float[][] nearby = new float[OFFSET_CLASSES + 1][line().time().count()];
            // As far on one side as on the other, or dip would pass for a static.
            int width = Math.min(PILOT_GATHERS, Math.min(g, gathers.size() - 1 - g));
            for (int other = g - width; other <= g + width; other++) {
                for (int c = 0; c < nearby.length; c++) {
                    add(nearby[c], 1 - Math.abs(other - g) / (PILOT_GATHERS + 1.0), classes.get(other)[c]);
                }
            }
            for (int j = 0; j < gather.fold(); j++) {
                double[] correlation = correlate(gather.traces()[j], nearby, classOf(gather, j, far));
                sources.merge(gather.sources()[j].index(), correlation, (a, b) -> Numbers.plus(a, 1, b));
                receivers.merge(gather.receivers()[j].index(), correlation, (a, b) -> Numbers.plus(a, 1, b));
            }
        }
        return new Correlations(Sums.of(sources), Sums.of(receivers));
    }

    private static double classOf(Gather gather, int trace, double farHalfOffset) {
        return Math.min(OFFSET_CLASSES - 1e-6, OFFSET_CLASSES * gather.halfOffsets()[trace] / farHalfOffset);
    }

    /** Each trace is shared between the two classes on either side of it. */
    private float[][] byOffsetClass(Gather gather, double farHalfOffset) {
        float[][] sums = new float[OFFSET_CLASSES + 1][line().time().count()];
        for (int j = 0; j < gather.fold(); j++) {
            double place = classOf(gather, j, farHalfOffset);
            add(sums[(int) place], 1 - place % 1, gather.traces()[j]);
            add(sums[(int) place + 1], place % 1, gather.traces()[j]);
        }
        return sums;
    }

    /** A peak at a positive lag means that the trace is late. */
    private double[] correlate(float[] trace, float[][] nearby, double place) {
        double share = place % 1;
        float[] pilot = new float[trace.length];
        add(pilot, 1 - share, nearby[(int) place]);
        add(pilot, share, nearby[(int) place + 1]);
        add(pilot, -(share * share + (1 - share) * (1 - share)), trace);
        int reach = reach();
        return Numbers.tabulate(2 * reach + 1, lag -> {
            double sum = 0;
            for (int i = reach; i < trace.length - reach; i++) {
                sum += pilot[i] * trace[i + lag - reach];
            }
            return sum;
        });
    }

    private static void add(float[] sum, double weight, float[] trace) {
        float single = (float) weight;
        for (int i = 0; i < sum.length; i++) {
            sum[i] += single * trace[i];
        }
    }

    /** The near surface with what this stage's panels add to its statics. */
    NearSurface corrected(History.Ended scan) {
        LandLine land = near.land();

        List<Correlations> panels = Team.each(panelCount(), panel -> scan.panel(panel, Correlations.class));
        return near.plus(
                residuals(
                        land.sources(),
                        panels.stream().map(Correlations::sources).toList()),
                residuals(
                        land.receivers(),
                        panels.stream().map(Correlations::receivers).toList()));
    }

    private double[] residuals(List<Station> stations, List<Sums> parts) {
        double[][] sums = new double[stations.size()][2 * reach() + 1];
        for (Sums part : parts) {
            IntStream.range(0, part.stations.length)
                    .forEach(i -> Numbers.addInto(sums[part.stations[i]], 0, part.correlations[i]));
        }
        double[] lags = Numbers.tabulate(
                sums.length, i -> peakOf(sums[i]) * line().time().step());
        // Reflections cannot tell a smooth static from structure, so that part is left to the first arrivals.
        double width = line().farHalfOffset();
        return Numbers.tabulate(lags.length, i -> lags[i] - smoothPart(stations, lags, i, width));
    }

    /** In samples; 0 where no peak lies inside. */
    private static double peakOf(double[] correlation) {
        int best = IntStream.range(0, correlation.length)
                .reduce((a, b) -> correlation[b] > correlation[a] ? b : a)
                .orElseThrow();
        int middle = correlation.length / 2;
        if (!(correlation[best] > 0)) {
            return 0;
        }
        if (best == 0 || best == correlation.length - 1) {
            return best - middle;
        }
        double bend = 2 * correlation[best] - correlation[best - 1] - correlation[best + 1];
        return best - middle + (correlation[best + 1] - correlation[best - 1]) / (2 * bend);
    }

    private static double smoothPart(List<Station> stations, double[] lags, int station, double width) {
        double sum = 0;
        double total = 0;
        for (int other = 0; other < lags.length; other++) {
            double weight = Numbers.ramp(
                    Math.abs(stations.get(other).position()
                            - stations.get(station).position()),
                    width,
                    0);
            sum += weight * lags[other];
            total += weight;
        }
        return sum / total;
    }
}
