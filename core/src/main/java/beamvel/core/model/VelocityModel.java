package beamvel.core.model;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A finished model, as users see it: one column under each midpoint, from the surface down.
 *
 * @param positions metres along the line
 * @param columns the velocity in m/s at each depth, for the index of a position
 * @param eta the anellipticity η in the same cells, if this is the NMO velocity of an anisotropic earth
 */
public record VelocityModel(
        double[] positions,
        Axis depth,
        IntFunction<double[]> columns,
        @Nullable IntFunction<double[]> eta) {
    public VelocityModel(double[] positions, Axis depth, IntFunction<double[]> columns) {
        this(positions, depth, columns, null);
    }

    /** A round step that SEG-Y's signed millimetres can hold. */
    public static Axis depthAxis(Axis layers) {
        return Axis.covering(0, layers.last(), Numbers.clamp(Numbers.roundDown(layers.step() * 0.7), 0.001, 25));
    }

    public double[] column(int index) {
        return columns.apply(index);
    }

    public VelocityProfile profile(int index) {
        double[] column = column(index);
        return VelocityProfile.ofLayers(
                depth.step(), Numbers.tabulate(column.length, k -> Numbers.interpolate(column, k + 0.5)));
    }

    /** The column at any position, between those of its neighbours. */
    public double[] columnAt(double position) {
        double place = Numbers.interpolate(positions, Numbers.tabulate(positions.length, i -> i), position);
        int left = (int) place;
        return place == left
                ? column(left)
                : Numbers.plus(Numbers.times(1 - (place - left), column(left)), place - left, column(left + 1));
    }
}
