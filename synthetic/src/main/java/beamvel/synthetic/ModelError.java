package beamvel.synthetic;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.model.VelocityModel;
import beamvel.core.model.VelocityProfile;
import java.util.function.DoubleBinaryOperator;

/**
 * How far a model is from the truth, in per cent.
 *
 * @param velocity the RMS relative error, after both slownesses are smoothed in depth to what travel times can resolve
 * @param depth the worst error of converting vertical time to depth, at a third, two thirds and all of the region's depth
 */
public record ModelError(double velocity, double depth) {
    /**
     * Where a model is judged.
     *
     * @param smoothing the standard deviation of the Gaussian in depth
     */
    public record Region(double left, double right, double top, double bottom, double smoothing) {}

    public static ModelError of(VelocityModel model, DoubleBinaryOperator truth, Region region) {
        Axis along = Axis.covering(region.left(), region.right(), Math.max(1, region.right() - region.left()) / 60);
        Axis down = Axis.covering(0, region.bottom() + 4 * region.smoothing(), region.smoothing() / 8);
        Axis one = new Axis(1, 0, 1);
        double squares = 0;
        int count = 0;
        double worst = 0;
        for (int i = 0; i < along.count(); i++) {
            double x = along.at(i);
            double[] column = model.columnAt(x);
            Grid found = Grid.of(
                    one,
                    down,
                    (unused, z) -> 1 / Numbers.interpolate(column, model.depth().indexOf(z + down.step() / 2)));
            Grid real = Grid.of(one, down, (unused, z) -> 1 / truth.applyAsDouble(x, z + down.step() / 2));
            double[] smoothFound = found.smoothed(0, region.smoothing()).values();
            double[] smoothReal = real.smoothed(0, region.smoothing()).values();
            for (int k = down.nearest(region.top()); k <= down.nearest(region.bottom()); k++, count++) {
                squares += Numbers.square(smoothReal[k] / smoothFound[k] - 1);
            }
            VelocityProfile foundProfile =
                    VelocityProfile.ofLayers(down.step(), found.map(s -> 1 / s).values());
            VelocityProfile realProfile =
                    VelocityProfile.ofLayers(down.step(), real.map(s -> 1 / s).values());
            for (int third = 1; third <= 3; third++) {
                double z = region.bottom() * third / 3;
                worst = Math.max(worst, Math.abs(foundProfile.depthAt(realProfile.timeAt(z)) / z - 1));
            }
        }
        return new ModelError(100 * Math.sqrt(squares / count), 100 * worst);
    }

    public String text() {
        return Text.format("%.2f %% in velocity (RMS), %.2f %% in depth (worst)", velocity, depth);
    }
}
