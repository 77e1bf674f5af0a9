package beamvel.core.waveform;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.optim.Evaluation;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.List;

/**
 * The misfit of some shots in one band, with Symes and Kern's differential term:
 *
 * <pre>J[v, r] = mean over traces |F[v, r_g] − d|² + σ² mean over cells and groups (r_g+1 − r_g)²</pre>
 *
 * <p>F is the wave equation, and r_g the reflectivity, as log density, of a shot's group g. The unknowns are the changes
 * of log velocity and of the common reflectivity, then each group's departure from that if there are several. They lie
 * on the wave grid, before a smoothing and a scale that grows with depth, where the waves are weaker.
 */
final class WaveformProblem {
    /** Shots are modelled so many at a time, so that few of their gradients wait to be summed. */
    private static final int BATCH = 32;

    private static final double DEPTH_POWER = 0.75;

    /** Density is smoother along the line than velocity, so that it takes the long reflectors and leaves the blocks. */
    private static final int DENSITY_PASSES = 8;

    private final BandDesign band;
    private final boolean freeSurface;
    private final Freedom freedom;
    private final Axis sources;
    private final Grid logVelocity;
    private final Grid logDensity;
    private final double[] velocityScale;
    private final double[] densityScale;
    /** Of log velocity from that of the prior, at the outset. */
    private final double[] departure;

    private final int size;

    /** @param sources the middle of each group's sources */
    WaveformProblem(
            BandDesign band, Axis along, WaveformModel start, boolean freeSurface, Freedom freedom, Axis sources) {
        this.freeSurface = freeSurface;
        this.band = band;
        this.freedom = freedom;
        this.sources = sources;
        logVelocity = onGrid(start.logVelocity(), along);
        logDensity = onGrid(start.logDensity(), along);
        size = logVelocity.values().length;
        StartPrior prior = freedom.prior();
        departure = prior == null
                ? new double[size]
                : Numbers.plus(
                        logVelocity.values(),
                        -1,
                        onGrid(prior.logVelocity(), along).values());
        densityScale = Grid.of(
                        along,
                        band.rows(),
                        (x, z) -> Numbers.ramp(z, 0, 3 * band.cell())
                                * Numbers.ramp(z, band.depth(), 0.85 * band.depth())
                                * StrictMath.pow(Math.max(0, z) / band.depth(), DEPTH_POWER))
                .values();
        velocityScale =
                Numbers.times(densityScale, onGrid(freedom.velocity(), along).values());
    }

    private Grid onGrid(Grid grid, Axis along) {
        int first = grid.along().nearest(along.origin());
        int last = grid.along().nearest(along.last());
        return Grid.of(
                along, band.rows(), grid.columns(first, last - first + 1).smoothed(0, 0.35 * band.cell())::sample);
    }

    private int departures() {
        return sources.count() > 1 ? sources.count() : 0;
    }

    int unknowns() {
        return (2 + departures()) * size;
    }

    private double[] block(double[] point, int index) {
        return Arrays.copyOfRange(point, index * size, (index + 1) * size);
    }

    Grid velocityChange(double[] point) {
        return logVelocity.with(Numbers.times(velocityScale, smooth(block(point, 0), 1)));
    }

    /** Of the common reflectivity, counted from the start of another problem on the same grid. */
    Grid densityChangeFrom(WaveformProblem other, double[] point) {
        return logDensity.with(Numbers.plus(
                densityChange(block(point, 1)), 1, Numbers.plus(logDensity.values(), -1, other.logDensity.values())));
    }

    private double[] densityChange(double[] unknowns) {
        return Numbers.times(densityScale, smooth(unknowns, DENSITY_PASSES));
    }

    /** So many passes of [1 2 1] along the line, which is its own transpose. */
    private double[] smooth(double[] values, int passes) {
        int rows = logVelocity.down().count();
        double[] smooth = values;
        for (int pass = 0; pass < passes; pass++) {
            double[] rough = smooth;
            smooth = new double[size];
            for (int i = 0; i < size; i++) {
                smooth[i] = 0.5 * rough[i]
                        + 0.25 * (rough[i < rows ? i : i - rows] + rough[i + rows < size ? i + rows : i]);
            }
        }
        return smooth;
    }

    /** Each group's. */
    private List<AcousticEarth> earths(double[] point) {
        Grid velocity = logVelocity.with(
                Numbers.plus(logVelocity.values(), 1, velocityChange(point).values()));
        return Team.each(sources.count(), group -> {
            double[] own =
                    departures() > 0 ? Numbers.plus(block(point, 1), 1, block(point, 2 + group)) : block(point, 1);
            return AcousticEarth.of(
                    velocity, Numbers.plus(logDensity.values(), 1, densityChange(own)), band, freeSurface);
        });
    }

    private int groupOf(BandShot shot) {
        return sources.nearest(shot.source().position());
    }

    List<TraceMisfit> fits(double[] point, List<BandShot> shots) {
        List<AcousticEarth> earths = earths(point);
        return Team.each(
                shots.size(), i -> new ShotModelling(earths.get(groupOf(shots.get(i))), shots.get(i), band).misfit());
    }

    /** The share of the traces' energy that is not explained. */
    double misfit(double[] point, List<BandShot> shots) {
        return perTrace(shots)
                * fits(point, shots).stream().map(TraceMisfit::value).reduce(0.0, Double::sum);
    }

    private static double perTrace(List<BandShot> shots) {
        return 2.0 / shots.stream().mapToInt(shot -> shot.traces().length).sum();
    }

    /** @param outset the misfit with which the search began, which scales the prior */
    Evaluation evaluate(double[] point, List<BandShot> shots, double outset) {
        List<AcousticEarth> earths = earths(point);
        List<Grid> byVelocity =
                earths.stream().map(earth -> logVelocity.with(new double[size])).toList();
        List<Grid> byPotential =
                earths.stream().map(earth -> logVelocity.with(new double[size])).toList();
        double value = 0;
        for (int first = 0; first < shots.size(); first += BATCH) {
            List<BandShot> batch = shots.subList(first, Math.min(shots.size(), first + BATCH));
            List<ShotModelling.Gradient> shares = Team.each(
                    batch.size(),
                    i -> new ShotModelling(earths.get(groupOf(batch.get(i))), batch.get(i), band).gradient());
            for (int i = 0; i < shares.size(); i++) {
                value += shares.get(i).value();
                byVelocity.get(groupOf(batch.get(i))).add(shares.get(i).byLogVelocity());
                byPotential.get(groupOf(batch.get(i))).add(shares.get(i).byPotential());
            }
        }
        double[] gradient = new double[unknowns()];
        for (int group = 0; group < earths.size(); group++) {
            List<double[]> own = earths.get(group)
                    .chain(
                            byVelocity.get(group).values(),
                            byPotential.get(group).values());
            double[] byDensity = smooth(Numbers.times(densityScale, own.get(1)), DENSITY_PASSES);
            Numbers.addInto(gradient, 0, smooth(Numbers.times(velocityScale, own.get(0)), 1));
            Numbers.addInto(gradient, size, byDensity);
            if (departures() > 0) {
                Numbers.addInto(gradient, (2 + group) * size, byDensity);
            }
        }
        gradient = Numbers.times(perTrace(shots), gradient);
        return new Evaluation(
                point,
                perTrace(shots) * value + addDifferential(point, gradient) + addPrior(point, outset, gradient),
                gradient);
    }

    private double addPrior(double[] point, double outset, double[] gradient) {
        StartPrior prior = freedom.prior();
        if (prior == null) {
            return 0;
        }
        Evaluation term = prior.evaluate(logVelocity.with(
                Numbers.plus(departure, 1, velocityChange(point).values())));
        double weight = prior.weight() * outset;
        Numbers.addInto(gradient, 0, Numbers.times(weight, smooth(Numbers.times(velocityScale, term.gradient()), 1)));
        return weight * term.value();
    }

    /** Returns the differential term, and adds its gradient. */
    private double addDifferential(double[] point, double[] gradient) {
        double weight = freedom.coupling() / size;
        double sum = 0;
        for (int i = 3 * size; i < point.length; i++) {
            double difference = point[i] - point[i - size];
            sum += weight * difference * difference;
            gradient[i] += 2 * weight * difference;
            gradient[i - size] -= 2 * weight * difference;
        }
        return sum;
    }
}
