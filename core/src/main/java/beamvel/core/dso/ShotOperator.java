package beamvel.core.dso;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.wave.BornModelling;
import beamvel.core.wave.GridPoint;
import beamvel.core.wave.WaveGrid;
import beamvel.core.wave.WaveMedium;
import java.util.Arrays;
import java.util.stream.IntStream;

/** In one velocity model, the linear map from a shot's reflectivity coefficients to its scattered traces. */
public final class ShotOperator {
    /** The incident field of a shot is kept whole up to this size. It changes no result. */
    static final long ROOM = 96L << 20;

    private final Grid logVelocity;
    private final Sampling sampling;
    private final ReflectivitySpline spline;
    private final Axis times;
    private final WaveGrid grid;
    private final float[] velocity;
    private final float[] verticalTime;
    private final BornModelling born;

    public ShotOperator(DifferentialSemblance method, int shot, Sampling sampling, Grid logVelocity, float[] signal) {
        this.logVelocity = logVelocity;
        this.sampling = sampling;
        ShotLayout layout = method.shots().get(shot);
        times = sampling.verticalTimes(method);
        spline = new ReflectivitySpline(sampling.columns(method, shot), times);
        Axis window = sampling.window(method, shot);
        grid = new WaveGrid(window, depths(window) + (int) (layout.deepest() / sampling.cell()));
        velocity = grid.tabulate(this::velocityAt);
        verticalTime = new float[grid.size()];
        for (int i = grid.index(0, 1); i < grid.index(0, grid.depths() + 1); i++) {
            int above = i - grid.width();
            verticalTime[i] = (float) (verticalTime[above] + grid.cell() / velocity[above] + grid.cell() / velocity[i]);
        }
        born = new BornModelling(
                new WaveMedium(
                        grid,
                        sampling.steps(method),
                        velocity,
                        Math.sqrt(sampling.slowest() * sampling.fastest()),
                        layout.deepest()),
                new GridPoint(grid, layout.source(), layout.sourceDepth()),
                signal,
                IntStream.range(0, layout.receivers().length)
                        .mapToObj(j -> new GridPoint(grid, layout.receivers()[j], layout.receiverDepths()[j]))
                        .toList(),
                sampling.stride(),
                ROOM);
    }

    private double velocityAt(double x, double z) {
        return Numbers.clamp(StrictMath.exp(logVelocity.sample(x, z)), sampling.slowest(), sampling.fastest());
    }

    /** Enough rows that nothing returns from the last within the record. */
    private int depths(Axis window) {
        int deepest = 0;
        for (int column = 0; column < window.count(); column += 4) {
            int level = 0;
            for (double time = 0; time < times.at(times.count() + 2); level++) {
                time += 2 * window.step() / velocityAt(window.at(column), level * window.step());
            }
            deepest = Math.max(deepest, level);
        }
        return deepest + 6;
    }

    /** Takes over the memory of the same shot's operator in another velocity. */
    void inherit(ShotOperator outdated) {
        born.inherit(outdated.born);
    }

    boolean isFor(Grid otherLogVelocity) {
        return logVelocity.along().equals(otherLogVelocity.along())
                && Arrays.equals(logVelocity.values(), otherLogVelocity.values());
    }

    float[][] model(float[] coefficients) {
        return born.model(inDepth(coefficients));
    }

    public float[] inDepth(float[] coefficients) {
        return onGrid(coefficients, spline::valueAt);
    }

    /** The traces of a reflectivity that another velocity has placed in depth, on a grid with other rows. */
    public float[][] modelInDepth(float[] reflectivity) {
        return born.model(Arrays.copyOf(reflectivity, grid.size()));
    }

    /** The transpose of {@link #model}. */
    float[] migrate(float[][] traces) {
        float[] image = born.migrate(traces);
        float[] passed = new float[spline.size()];
        for (int column = WaveGrid.SPONGE; column < grid.width() - WaveGrid.SPONGE; column++) {
            float[] trace = new float[times.count()];
            for (int level = 1; level <= grid.depths(); level++) {
                int cell = grid.index(column, level);
                spline.addValueAt(trace, verticalTime[cell], image[cell]);
            }
            spline.addTraceAt(passed, grid.along().at(column), trace);
        }
        return spline.highPass(passed);
    }

    /** The gradient of ⟨traces, model(coefficients)⟩ by the log velocity at each node of the model. */
    double[] gradient(float[] coefficients, float[][] traces) {
        BornModelling.Gradient raw = born.gradient(inDepth(coefficients), traces);
        float[] slopes = onGrid(coefficients, spline::slopeAt);
        Grid gradient = Grid.zeros(logVelocity.along(), logVelocity.down());
        for (int column = 0; column < grid.width(); column++) {
            double x = Numbers.clamp(
                    gradient.along().indexOf(grid.along().at(column)),
                    0,
                    gradient.along().count() - 1.000001);
            // A faster cell lowers τ below it, and so moves every reflector below it down.
            double below = 0;
            for (int level = grid.depths(); level >= 0; level--) {
                int cell = grid.index(column, level);
                double here = (double) raw.byReflectivity()[cell] * slopes[cell];
                double shift = (level == 0 ? below : 2 * below + here) * grid.cell() / velocity[cell];
                below += here;
                if (velocity[cell] > (float) sampling.slowest() && velocity[cell] < (float) sampling.fastest()) {
                    gradient.deposit(
                            gradient.along().at(Math.max(1e-9, x)),
                            Math.min(level * grid.cell(), gradient.down().last() - 1e-6),
                            raw.byLogVelocity()[cell] - shift);
                }
            }
        }
        return gradient.values();
    }

    private interface Reading {
        double at(float[] trace, double time);
    }

    private float[] onGrid(float[] coefficients, Reading reading) {
        float[] passed = spline.highPass(coefficients);
        float[] values = new float[grid.size()];
        for (int column = WaveGrid.SPONGE; column < grid.width() - WaveGrid.SPONGE; column++) {
            float[] trace = spline.traceAt(passed, grid.along().at(column));
            for (int level = 1; level <= grid.depths(); level++) {
                int cell = grid.index(column, level);
                values[cell] = (float) reading.at(trace, verticalTime[cell]);
            }
        }
        return values;
    }
}
