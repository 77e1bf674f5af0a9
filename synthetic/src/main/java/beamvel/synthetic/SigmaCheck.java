package beamvel.synthetic;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityModel;
import beamvel.core.model.VelocityProfile;
import beamvel.core.ray.Medium;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * Error bars against the truth, in per cent.
 *
 * @param error the RMS error of velocity, as {@link ModelError} defines it
 * @param sigma the RMS of its stated standard deviation
 * @param within the share of cells whose error is within two standard deviations
 * @param depthsWithin the same for the depths to which vertical times convert
 */
public record SigmaCheck(double error, double sigma, double within, double depthsWithin) {
    private static final int COLUMNS = 60;

    /** The standard deviations are sections like the model: of velocity in per cent, and of depth in metres. */
    public static SigmaCheck of(
            VelocityModel model,
            VelocityModel sigmas,
            VelocityModel depthSigmas,
            DoubleBinaryOperator truth,
            ModelError.Region region) {
        Axis along =
                Axis.covering(region.left(), region.right(), Math.max(1, region.right() - region.left()) / COLUMNS);
        Axis down = Medium.layers((int) (8 * region.bottom() / region.smoothing()) + 32, region.smoothing() / 8);
        Grid found = sampled(model, along, down);
        Grid real = Grid.of(along, down, truth);
        Grid smoothFound = found.map(v -> 1 / v).smoothed(0, region.smoothing());
        Grid smoothReal = real.map(v -> 1 / v).smoothed(0, region.smoothing());
        Grid sigma = sampled(sigmas, along, down);
        Grid depthSigma = sampled(depthSigmas, along, down);
        double errors = 0;
        double variances = 0;
        int within = 0;
        int depthsWithin = 0;
        int count = 0;
        for (int i = 0; i < along.count(); i++) {
            VelocityProfile foundProfile = VelocityProfile.ofLayers(down.step(), found.column(i));
            VelocityProfile realProfile = VelocityProfile.ofLayers(down.step(), real.column(i));
            for (int k = down.nearest(region.top()); k <= down.nearest(region.bottom()); k++, count++) {
                double error = 100 * (smoothReal.get(i, k) / smoothFound.get(i, k) - 1);
                errors += error * error;
                variances += Numbers.square(sigma.get(i, k));
                within += Math.abs(error) <= 2 * sigma.get(i, k) ? 1 : 0;
                double misplaced = foundProfile.depthAt(realProfile.timeAt(down.at(k))) - down.at(k);
                depthsWithin += Math.abs(misplaced) <= 2 * depthSigma.get(i, k) ? 1 : 0;
            }
        }
        return new SigmaCheck(
                Math.sqrt(errors / count),
                Math.sqrt(variances / count),
                100.0 * within / count,
                100.0 * depthsWithin / count);
    }

    private static Grid sampled(VelocityModel section, Axis along, Axis down) {
        return new Grid(
                along,
                down,
                Numbers.concatenate(IntStream.range(0, along.count())
                        .mapToObj(i -> section.columnAt(along.at(i)))
                        .map(column -> Numbers.tabulate(
                                down.count(),
                                k -> Numbers.interpolate(column, section.depth().indexOf(down.at(k)))))
                        .toList()));
    }

    /** Whether the error bars are wider than they need be: over three times the error, and over 1 %. */
    public boolean isPadded() {
        return sigma > Math.max(1, 3 * error);
    }
}
