package beamvel.core.waveform;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.optim.Evaluation;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.List;

/**
 * The misfit of some shots in one band. The unknowns are changes of log velocity and of log density on the wave grid,
 * before a smoothing and a scale that grows with depth, where the waves are weaker.
 */
final class WaveformProblem {
    /** Shots are modelled so many at a time, so that few of their gradients wait to be summed. */
    private static final int BATCH = 16;

    private static final double DEPTH_POWER = 0.75;

    /** Density is smoother along the line than velocity, so that it takes the long reflectors and leaves the blocks. */
    private static final int DENSITY_PASSES = 8;

    private final BandDesign band;
    private final Grid logVelocity;
    private final Grid logDensity;
    private final double[] velocityScale;
    private final double[] densityScale;
    private final int size;

    WaveformProblem(BandDesign band, Axis along, WaveformModel start) {
        this.band = band;
        logVelocity = onGrid(start.logVelocity(), along);
        logDensity = onGrid(start.logDensity(), along);
        size = logVelocity.values().length;

        double[] scale = Grid.of(
                        along,
                        band.rows(),
                        (x, z) -> Numbers.ramp(z, 0, 3 * band.cell())
                                * Numbers.ramp(z, band.depth(), 0.85 * band.depth())
                                * StrictMath.pow(Math.max(0, z) / band.depth(), DEPTH_POWER))
                .values();
        velocityScale = Numbers.times(scale, onGrid(start.freedom(), along).values());
        densityScale = scale;
    }

    private Grid onGrid(Grid grid, Axis along) {
        int first = grid.along().nearest(along.origin());
        int last = grid.along().nearest(along.last());
        return Grid.of(
                along, band.rows(), grid.columns(first, last - first + 1).smoothed(0, 0.35 * band.cell())::sample);
    }

    int unknowns() {
        return 2 * size;
    }

    Grid velocityChange(double[] point) {
        return logVelocity.with(Numbers.times(velocityScale, smooth(Arrays.copyOf(point, size), 1)));
    }

    /** Counted from the start of another problem on the same grid. */
    Grid densityChangeFrom(WaveformProblem other, double[] point) {
        return logDensity.with(Numbers.plus(
                densityChange(point).values(), 1, Numbers.plus(logDensity.values(), -1, other.logDensity.values())));
    }

    private Grid densityChange(double[] point) {
        return logVelocity.with(
                Numbers.times(densityScale, smooth(Arrays.copyOfRange(point, size, 2 * size), DENSITY_PASSES)));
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

    private AcousticEarth earth(double[] point) {
        return AcousticEarth.of(
                logVelocity.with(Numbers.plus(
                        logVelocity.values(), 1, velocityChange(point).values())),
                Numbers.plus(logDensity.values(), 1, densityChange(point).values()),
                band);
    }

    /** The share of the traces' energy that is not explained. */
    double misfit(double[] point, List<BandShot> shots) {
        AcousticEarth earth = earth(point);
        return perTrace(shots)
                * Team.each(shots.size(), i -> new ShotModelling(earth, shots.get(i), band).misfit()).stream()
                        .reduce(0.0, Double::sum);
    }

    private static double perTrace(List<BandShot> shots) {
        return 2.0 / shots.stream().mapToInt(shot -> shot.traces().length).sum();
    }

    Evaluation evaluate(double[] point, List<BandShot> shots) {
        AcousticEarth earth = earth(point);
        Grid byVelocity = logVelocity.with(new double[size]);
        Grid byPotential = logVelocity.with(new double[size]);
        double value = 0;
        for (int first = 0; first < shots.size(); first += BATCH) {
            List<BandShot> batch = shots.subList(first, Math.min(shots.size(), first + BATCH));
            for (ShotModelling.Gradient share :
                    Team.each(batch.size(), i -> new ShotModelling(earth, batch.get(i), band).gradient())) {
                value += share.value();
                byVelocity.add(share.byLogVelocity());
                byPotential.add(share.byPotential());
            }
        }
        List<double[]> gradients = earth.chain(byVelocity.values(), byPotential.values());
        double[] gradient = Numbers.concatenate(List.of(
                smooth(Numbers.times(velocityScale, gradients.get(0)), 1),
                smooth(Numbers.times(densityScale, gradients.get(1)), DENSITY_PASSES)));
        return new Evaluation(point, perTrace(shots) * value, Numbers.times(perTrace(shots), gradient));
    }
}
