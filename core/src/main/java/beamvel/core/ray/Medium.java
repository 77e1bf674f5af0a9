package beamvel.core.ray;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.CubicSpline;
import beamvel.core.model.EarthState;
import beamvel.core.model.Field;
import beamvel.core.model.Surface;
import beamvel.core.model.VelocityModel;
import beamvel.core.model.VelocityProfile;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The earth as rays see it: flat layers of equal thickness, in each of which squared slowness is a cubic B-spline of
 * position. Beyond the grid's edges nothing changes.
 *
 * @param squaredSlowness the spline coefficients, for vertical rays; the depth axis holds the layers' centres
 * @param anisotropy absent in an isotropic medium
 */
public record Medium(
        Grid squaredSlowness, Surface surface, @Nullable Thomsen anisotropy) {
    public Medium(Grid squaredSlowness, Surface surface) {
        this(squaredSlowness, surface, null);
    }

    /** From log velocity on a grid of at least four columns. */
    public static Medium of(Grid logVelocity) {
        return of(logVelocity, Surface.FLAT);
    }

    public static Medium of(Grid logVelocity, Surface surface) {
        double[] values = logVelocity.values();
        return new Medium(logVelocity.with(Team.tabulate(values.length, i -> StrictMath.exp(-2 * values[i]))), surface);
    }

    /** From the blocks of an earth model. */
    public static Medium of(List<Field> fields, Surface surface) {
        return of(EarthState.find(fields, EarthState.LOG_VELOCITY).orElseThrow(), surface)
                .with(Thomsen.of(fields).orElse(null));
    }

    public Medium with(@Nullable Thomsen other) {
        return new Medium(squaredSlowness, surface, other);
    }

    /** The centres of {@code count} layers from the surface down. */
    public static Axis layers(int count, double thickness) {
        return new Axis(count, thickness / 2, thickness);
    }

    /** The vertical velocity of every layer at a position. */
    public double[] velocitiesAt(double x) {
        double[] squared = splineAt(squaredSlowness, x);
        return Numbers.tabulate(squared.length, k -> 1 / Math.sqrt(squared[k]));
    }

    /** η of every layer at a position. */
    public double[] etaAt(double x) {
        return anisotropy == null ? new double[squaredSlowness.down().count()] : splineAt(anisotropy.eta(), x);
    }

    /** δ of every layer at a position. */
    public double[] deltaAt(double x) {
        return anisotropy == null ? new double[squaredSlowness.down().count()] : splineAt(anisotropy.delta(), x);
    }

    /** ε of every layer at a position. */
    public double[] epsilonAt(double x) {
        double[] eta = etaAt(x);
        double[] delta = deltaAt(x);
        return Numbers.tabulate(eta.length, k -> Thomsen.epsilon(eta[k], delta[k]));
    }

    /** The value of every layer at a position, from spline coefficients. */
    public static double[] splineAt(Grid grid, double x) {
        double place = placeOf(grid.along(), x);
        int interval = (int) place;
        return Numbers.tabulate(grid.down().count(), k -> {
            double sum = 0;
            for (int tap = 0; tap < 4; tap++) {
                sum += CubicSpline.weight(tap, place - interval) * grid.get(interval - 1 + tap, k);
            }
            return sum;
        });
    }

    /** Adds the transpose of {@link #splineAt}. */
    public static void addAt(Grid grid, double x, double[] byLayer) {
        double place = placeOf(grid.along(), x);
        int interval = (int) place;
        for (int tap = 0; tap < 4; tap++) {
            Numbers.addInto(
                    grid.values(),
                    (interval - 1 + tap) * byLayer.length,
                    Numbers.times(CubicSpline.weight(tap, place - interval), byLayer));
        }
    }

    private static double placeOf(Axis along, double x) {
        return Numbers.clamp(along.indexOf(x), 1, along.count() - 2.000001);
    }

    /** Depths and vertical times. */
    public VelocityProfile profileAt(double x) {
        return VelocityProfile.ofLayers(squaredSlowness.down().step(), velocitiesAt(x));
    }

    /** This medium's vertical velocity as users see it, sampled twice in each of its layers. */
    public VelocityModel under(double[] positions) {
        return new VelocityModel(positions, depthAxis(), i -> sampled(velocitiesAt(positions[i])));
    }

    /** The depths of the sections that users see. */
    public Axis depthAxis() {
        return VelocityModel.depthAxis(squaredSlowness.down());
    }

    /** The layers' values on the {@link #depthAxis}. */
    public double[] sampled(double[] byLayer) {
        Axis layers = squaredSlowness.down();
        Axis depth = depthAxis();
        return Numbers.tabulate(depth.count(), k -> Numbers.interpolate(byLayer, layers.indexOf(depth.at(k))));
    }

    /**
     * The model, counted from the ground, that has this medium's vertical times and its moveout, with δ = 0. Each layer
     * is thicker and faster by √(1 + 2δ). Without its η it is the isotropic model that is right at short offsets.
     */
    public VelocityModel moveoutUnder(double[] positions) {
        if (anisotropy == null) {
            return surface.ground().flatten(under(positions));
        }
        return new VelocityModel(
                positions,
                depthAxis(),
                i -> stretched(positions[i], Numbers.times(stretchesAt(positions[i]), velocitiesAt(positions[i]))),
                i -> stretched(positions[i], etaAt(positions[i])));
    }

    private double[] stretchesAt(double x) {
        return Arrays.stream(deltaAt(x)).map(Thomsen::stretch).toArray();
    }

    private double[] stretched(double x, double[] byLayer) {
        double[] centres =
                stretchedCentres(stretchesAt(x), squaredSlowness.down().step());
        double ground = surface.ground().depthAt(x);
        Axis depth = depthAxis();
        return Numbers.tabulate(depth.count(), k -> Numbers.interpolate(centres, byLayer, ground + depth.at(k)));
    }

    /** The depths of the layers' centres, when each layer is thicker by its own factor. */
    public static double[] stretchedCentres(double[] stretches, double thickness) {
        double[] centres = new double[stretches.length];
        double above = 0;
        for (int k = 0; k < centres.length; k++) {
            centres[k] = above + stretches[k] * thickness / 2;
            above += stretches[k] * thickness;
        }
        return centres;
    }
}
