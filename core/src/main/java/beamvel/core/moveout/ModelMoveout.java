package beamvel.core.moveout;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.model.Surface;
import beamvel.core.model.VelocityModel;
import beamvel.core.model.VelocityProfile;
import beamvel.core.ray.Medium;
import beamvel.core.ray.RayFan;
import beamvel.core.ray.Thomsen;
import beamvel.core.work.Team;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;

/**
 * Moveout with a velocity model's own travel times. For each zero-offset time, the normal ray finds the reflector; the
 * time at an offset is then the least along that plane, by Fermat's principle. So it honours bending, lateral change
 * and dip. It is traced at places a few midpoints apart, and interpolated between them.
 */
public final class ModelMoveout {
    /** Samples that moveout would stretch by more than this factor are muted. */
    public static final double MOST_STRETCH = 1.45;

    private static final int LAYERS = 64;
    private static final int TIMES = 64;
    private static final int OFFSETS = 7;

    /** The times of the corrected traces: the line's sampling, from 0. */
    public final Axis time;

    private final int stride;
    private final int knots;
    private final Axis places;
    private final double farthest;

    /** For each place, (t² − t0²) / h² by offset and knot in time. */
    private final float[][] curvatures;

    /** @param dips dt0/dx by position and zero-offset time */
    public ModelMoveout(VelocityModel model, Line line, DoubleBinaryOperator dips) {
        time = Axis.covering(
                0, Math.max(line.time().last(), line.time().step()), line.time().step());
        stride = 1 + (time.count() - 1) / TIMES;
        knots = 2 + (time.count() - 1) / stride;
        farthest = Math.max(1, line.farHalfOffset());
        Medium medium = coarse(model, line, time.last());
        double step = 2 * medium.squaredSlowness().along().step();
        double first = line.positions()[0];
        double last = first + line.length();
        places = Axis.covering(first, last, step);
        TravelTimes times = new TravelTimes(medium, Axis.covering(first - farthest, last + farthest + step, step));
        curvatures = new float[places.count()][OFFSETS * knots];
        Team.forEach(places.count(), place -> {
            RayFan fan = new RayFan(medium, 1);
            double y = places.at(place);
            double steepest = 0.9 / medium.velocitiesAt(y)[0];
            for (int knot = 1; knot < knots; knot++) {
                double t0 = time.at(knot * stride);
                fan.launch(0, y, Numbers.clamp(-dips.applyAsDouble(y, t0) / 2, -steepest, steepest));
                tabulate(Reflector.endOf(fan, medium, t0 / 2), times, y, curvatures[place], knot);
            }
        });
    }

    /** A plane through (x, z) along the unit vector (alongX, alongZ). */
    private record Reflector(double x, double z, double alongX, double alongZ) {
        /** The plane across a launched ray, where the ray is at the given time. */
        static Reflector endOf(RayFan fan, Medium medium, double oneWay) {
            double thickness = medium.squaredSlowness().down().step();
            int row = -1;
            double before;
            do {
                before = fan.time(0);
                fan.cross(0, ++row);
            } while (fan.time(0) < oneWay && row < LAYERS - 1);
            double beyond = thickness * (fan.time(0) - oneWay) / (fan.time(0) - before);
            double tangent = fan.tangent(0, row);
            // The plane lies across the slowness, which points along the ray only in an isotropic medium.
            double normal = medium.anisotropy() == null ? tangent : fan.slowness(0) / fan.verticalSlowness(0, row);
            double cosine = 1 / Math.sqrt(1 + normal * normal);
            return new Reflector(
                    fan.position(0) - beyond * tangent, (row + 1) * thickness - beyond, cosine, -normal * cosine);
        }

        /** The least time from y − h to y + h by way of the plane, from a parabola through three paths. */
        double reflection(TravelTimes times, double y, double h) {
            double step = 0.15 * z;
            double before = path(times, y, h, -step);
            double middle = path(times, y, h, 0);
            double after = path(times, y, h, step);
            double bend = before - 2 * middle + after;
            double best = bend > 0 ? Numbers.clamp((before - after) / (2 * bend), -4, 4) : 0;
            return Math.abs(best) < 0.05 ? middle : Math.min(middle, path(times, y, h, best * step));
        }

        private double path(TravelTimes times, double y, double h, double shift) {
            double atX = x + shift * alongX;
            double atZ = z + shift * alongZ;
            return times.between(y - h, atX, atZ) + times.between(y + h, atX, atZ);
        }
    }

    private void tabulate(Reflector reflector, TravelTimes times, double y, float[] table, int knot) {
        double zeroOffset = reflector.reflection(times, y, 0);
        for (int k = 0; k < OFFSETS; k++) {
            double h = farthest * Numbers.square((k + 2.0) / (OFFSETS + 1));
            double t = reflector.reflection(times, y, h);
            table[k * knots + knot] = (float) (Math.max(0, t * t - zeroOffset * zeroOffset) / (h * h));
            table[k * knots] = table[k * knots + 1];
        }
    }

    /** The gather on {@link #time}, with zero where it is muted. */
    public Gather correct(Gather gather, double position) {
        float[] table = tableAt(position);
        float[][] traces = new float[gather.fold()][time.count()];
        int[] live = new int[knots];
        for (int j = 0; j < traces.length; j++) {
            add(gather, j, table, traces[j], live);
        }
        return gather.with(time, traces);
    }

    /** The mean of the corrected traces that are not muted, at each of {@link #time}. */
    public double[] stack(Gather gather, double position) {
        float[] table = tableAt(position);
        float[] sum = new float[time.count()];
        int[] live = new int[knots];
        for (int j = 0; j < gather.fold(); j++) {
            add(gather, j, table, sum, live);
        }
        double[] mean = new double[sum.length];
        for (int i = 0; i < mean.length; i++) {
            mean[i] = sum[i] / Math.max(1, live[i / stride]);
        }
        return mean;
    }

    private float[] tableAt(double position) {
        double index = Numbers.clamp(places.indexOf(position), 0, places.count() - 1);
        float[] left = curvatures[(int) index];
        float[] right = curvatures[Math.min((int) index + 1, places.count() - 1)];
        float share = (float) (index - (int) index);
        float[] table = new float[left.length];
        for (int i = 0; i < table.length; i++) {
            table[i] = left[i] + share * (right[i] - left[i]);
        }
        return table;
    }

    /** Adds a corrected trace to {@code sum}, and counts it in each span between knots where it is not muted. */
    private void add(Gather gather, int j, float[] table, float[] sum, int[] live) {
        float[] trace = gather.traces()[j];
        double h = gather.halfOffsets()[j];
        double offset = Numbers.clamp(Math.sqrt(h / farthest) * (OFFSETS + 1) - 2, 0, OFFSETS - 1.000001);
        double share = offset - (int) offset;
        int near = ((int) offset) * knots;
        float from = -1;
        for (int knot = 0; knot < knots && from < trace.length - 1; knot++) {
            double t0 = time.at(knot * stride);
            double curvature = (1 - share) * table[near + knot] + share * table[near + knots + knot];
            double t = Math.sqrt(t0 * t0 + curvature * h * h);
            float to = (float) gather.time().indexOf(t);
            if (from >= 0 && to >= 0 && t < MOST_STRETCH * t0) {
                resample(trace, from, (to - from) / stride, sum, (knot - 1) * stride);
                live[knot - 1]++;
            }
            from = to;
        }
    }

    private void resample(float[] trace, float from, float step, float[] sum, int start) {
        float place = from;
        for (int i = start, end = Math.min(sum.length, start + stride); i < end; i++, place += step) {
            int below = (int) place;
            if (below < trace.length - 1) {
                sum[i] += trace[below] + (place - below) * (trace[below + 1] - trace[below]);
            }
        }
    }

    /** The model in few layers that keep its vertical times, down to the end of the record. */
    private static Medium coarse(VelocityModel model, Line line, double duration) {
        double thickness = 1.1 * model.profile(line.count() / 2).depthAt(duration) / LAYERS;
        double step = Math.max(thickness, line.spacing());
        double first = line.positions()[0];
        Grid grid = Grid.zeros(
                Axis.covering(first - 2 * step, first + line.length() + 2 * step, step),
                Medium.layers(LAYERS, thickness));
        IntFunction<double[]> etas = model.eta();
        Grid eta = grid.map(value -> 0);
        int[] nearest = new int[grid.along().count()];
        for (int column = 0, index = 0; column < nearest.length; column++) {
            while (index + 1 < line.count()
                    && model.positions()[index] + model.positions()[index + 1]
                            < 2 * grid.along().at(column)) {
                index++;
            }
            nearest[column] = index;
        }
        Team.forEach(nearest.length, column -> {
            int index = nearest[column];
            VelocityProfile profile = model.profile(index);
            double[] etaColumn = etas == null ? new double[1] : etas.apply(index);
            double above = 0;
            for (int row = 0; row < LAYERS; row++) {
                double below = profile.timeAt((row + 1) * thickness);
                grid.values()[column * LAYERS + row] = Numbers.square((below - above) / (2 * thickness));
                above = below;
                eta.values()[column * LAYERS + row] = Numbers.interpolate(
                        etaColumn, model.depth().indexOf(grid.down().at(row)));
            }
        });
        return new Medium(grid, Surface.FLAT, etas == null ? null : new Thomsen(eta, eta.map(value -> 0)));
    }
}
