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
import java.util.List;

/**
 * The earth as rays see it: flat layers of equal thickness, in each of which squared slowness is a cubic B-spline of
 * position. Beyond the grid's edges nothing changes.
 *
 * @param squaredSlowness the spline coefficients; the depth axis holds the layers' centres
 */
public record Medium(Grid squaredSlowness, Surface surface) {
    /** From log velocity on a grid of at least four columns. */
    public static Medium of(Grid logVelocity) {
        return of(logVelocity, Surface.FLAT);
    }

    public static Medium of(Grid logVelocity, Surface surface) {
        return new Medium(logVelocity.map(value -> StrictMath.exp(-2 * value)), surface);
    }

    /** From the blocks of an earth model. */
    public static Medium of(List<Field> fields, Surface surface) {
        return of(EarthState.find(fields, EarthState.LOG_VELOCITY).orElseThrow(), surface);
    }

    /** The centres of {@code count} layers from the surface down. */
    public static Axis layers(int count, double thickness) {
        return new Axis(count, thickness / 2, thickness);
    }

    /** The velocity of every layer at a position. */
    public double[] velocitiesAt(double x) {
        Grid grid = squaredSlowness;
        double place = Numbers.clamp(grid.along().indexOf(x), 1, grid.along().count() - 2.000001);
        int interval = (int) place;
        return Numbers.tabulate(grid.down().count(), k -> {
            double sum = 0;
            for (int tap = 0; tap < 4; tap++) {
                sum += CubicSpline.weight(tap, place - interval) * grid.get(interval - 1 + tap, k);
            }
            return 1 / Math.sqrt(sum);
        });
    }

    public VelocityProfile profileAt(double x) {
        return VelocityProfile.ofLayers(squaredSlowness.down().step(), velocitiesAt(x));
    }

    /** This medium as users see it, sampled twice in each of its layers. */
    public VelocityModel under(double[] positions) {
        Axis layers = squaredSlowness.down();
        Axis depth = VelocityModel.depthAxis(layers);
        return new VelocityModel(positions, depth, i -> {
            double[] velocities = velocitiesAt(positions[i]);
            return Numbers.tabulate(depth.count(), k -> Numbers.interpolate(velocities, layers.indexOf(depth.at(k))));
        });
    }

    /** The isotropic model, counted from the ground, that has this medium's moveout at short offsets. */
    public VelocityModel moveoutUnder(double[] positions) {
        return surface.ground().flatten(under(positions));
    }
}
