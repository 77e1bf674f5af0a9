package beamvel.core.dso;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The accepted reflectivities of a state in depth, as δv / v for a source of the wavelet's own strength. */
public final class Reflectivities {
    private static final int GATHERS = 5;

    private final DifferentialSemblance method;
    private final Sampling sampling;
    private final Grid logVelocity;
    private final Axis depth;
    private final List<ReflectivitySpline> splines;
    private final float[][] passed;

    private Reflectivities(DifferentialSemblance method, DsoState state, float[][] coefficients) {
        this.method = method;
        sampling = state.stage().sampling();
        logVelocity = state.logVelocity(method);
        depth = depthAxis(method, logVelocity);
        splines = IntStream.range(0, coefficients.length)
                .mapToObj(s -> new ReflectivitySpline(sampling.columns(method, s), sampling.verticalTimes(method)))
                .toList();
        double scale = method.amplitude() * ShotBand.sourceScale(method, sampling);
        passed = Floats.rows(
                coefficients.length, s -> Floats.times(scale, splines.get(s).highPass(coefficients[s])));
    }

    /** Empty until a stage has solved for any. */
    public static Optional<Reflectivities> of(DifferentialSemblance method, DsoState state) {
        return state.search().history().length == 0
                ? Optional.empty()
                : Optional.of(new Reflectivities(method, state, state.search().accepted()));
    }

    /** Depths down to where the record ends, in a round step that SEG-Y's millimetres can hold. */
    public static Axis depthAxis(DifferentialSemblance method, Grid logVelocity) {
        double top = method.stages().get(method.stages().size() - 1).frequency();
        double step = Numbers.clamp(Numbers.roundDown(method.slowest() / (5 * top)), 0.001, 25);
        double deepest = step;
        for (int column = 0; column < logVelocity.along().count(); column++) {
            double x = logVelocity.along().at(column);
            double z = 0;
            for (double time = method.wavelet().peakTime(); time < method.time().last(); z += step) {
                time += 2 * step / method.velocityOf(logVelocity.sample(x, z));
            }
            deepest = Math.max(deepest, z);
        }
        return Axis.covering(0, deepest, step);
    }

    public Axis depth() {
        return depth;
    }

    public boolean images(int shot, double x) {
        ShotLayout layout = method.shots().get(shot);
        return x >= layout.left() - method.aperture() && x <= layout.right() + method.aperture();
    }

    public double[] trace(int shot, double x) {
        return inDepth(splines.get(shot).traceAt(passed[shot], x), x);
    }

    /** The mean over the shots whose midpoints surround a position, or else the nearest shot's image. */
    public double[] stack(double x) {
        int[] shots = shotsAt(x);
        float[][] sum = {new float[sampling.verticalTimes(method).count()]};
        for (int shot : shots) {
            sum = Floats.plus(
                    sum, 1.0 / shots.length, new float[][] {splines.get(shot).traceAt(passed[shot], x)});
        }
        return inDepth(sum[0], x);
    }

    private double[] inDepth(float[] trace, double x) {
        double[] values = new double[depth.count()];
        double time = 0;
        for (int k = 0; k < values.length; k++) {
            values[k] = splines.get(0).valueAt(trace, time);
            time += 2 * depth.step() / method.velocityOf(logVelocity.sample(x, depth.at(k + 0.5)));
        }
        return values;
    }

    /**
     * From 0 to 1 by depth. Only the reflectors below a cell tell of its velocity, and only where shots overlap: this is
     * the RMS share of the stack that lies deeper, lowered where fewer than three shots have midpoints.
     */
    public double[] coverage(double x) {
        double[] stack = stack(x);
        long shots = method.shots().stream()
                .filter(shot -> shot.beyondMidpoints(x) == 0)
                .count();
        double overlap = method.layered() ? 1 : Numbers.clamp((shots - 1) / 2.0, 0, 1);
        double total = Math.max(Double.MIN_NORMAL, Numbers.dot(stack, stack));
        double[] coverage = new double[stack.length];
        double below = 0;
        for (int k = stack.length - 1; k >= 0; k--) {
            below += stack[k] * stack[k];
            coverage[k] = overlap * Math.sqrt(Math.min(1, below / total));
        }
        return coverage;
    }

    private int[] shotsAt(double x) {
        double[] distances = method.shots().stream()
                .mapToDouble(shot -> shot.beyondMidpoints(x))
                .toArray();
        double nearest = Numbers.quantile(distances, 0);
        return IntStream.range(0, distances.length)
                .filter(s -> distances[s] == nearest)
                .toArray();
    }

    /** A few gathers, spread over the midpoints. */
    public List<ImageGather> gathers() {
        ShotLayout first = method.shots().get(0);
        ShotLayout last = method.shots().get(method.shots().size() - 1);
        double left = (first.source() + first.left()) / 2;
        double right = (last.source() + last.right()) / 2;
        return IntStream.rangeClosed(1, GATHERS)
                .mapToObj(n -> gather(left + (right - left) * n / (GATHERS + 1)))
                .toList();
    }

    private ImageGather gather(double x) {
        int[] shots = shotsAt(x);
        return new ImageGather(
                x,
                Numbers.tabulate(shots.length, j -> method.shots().get(shots[j]).source()),
                depth,
                Floats.rows(shots.length, j -> Floats.of(trace(shots[j], x))));
    }
}
