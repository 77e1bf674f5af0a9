package beamvel.core.marine;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The depth of the water along the line, in metres.
 *
 * @param positions rising; the end depths hold outside
 */
public record SeaFloor(double[] positions, double[] depths) {
    public static SeaFloor level(double depth) {
        return new SeaFloor(new double[1], new double[] {depth});
    }

    public double depthAt(double position) {
        return Numbers.interpolate(positions, depths, position);
    }

    /** dz/dx over {@code reach} metres to each side. */
    double slopeAt(double position, double reach) {
        return (depthAt(position + reach) - depthAt(position - reach)) / (2 * reach);
    }

    /** Smoothed by a Gaussian of this deviation, in metres. */
    SeaFloor smoothed(double width) {
        Axis along = Axis.covering(positions[0] - 3 * width, positions[positions.length - 1] + 3 * width, width / 8);
        return new SeaFloor(
                Numbers.tabulate(along.count(), along::at),
                Grid.of(along, new Axis(1, 0, 1), (x, z) -> depthAt(x))
                        .smoothed(width, 0)
                        .values());
    }

    public double shallowest() {
        return Numbers.quantile(depths, 0);
    }

    public double deepest() {
        return Numbers.quantile(depths, 1);
    }

    SeaFloor map(DoubleUnaryOperator depth) {
        return new SeaFloor(positions, Arrays.stream(depths).map(depth).toArray());
    }

    /** This floor, and beyond its ends the shape of another. */
    SeaFloor continuedBy(SeaFloor other) {
        double first = positions[0];
        double last = positions[positions.length - 1];
        double[] all = DoubleStream.concat(
                        Arrays.stream(positions), Arrays.stream(other.positions).filter(x -> x < first || x > last))
                .sorted()
                .toArray();
        return new SeaFloor(
                all,
                Arrays.stream(all)
                        .map(x -> Math.max(
                                0, depthAt(x) + other.depthAt(x) - other.depthAt(Numbers.clamp(x, first, last))))
                        .toArray());
    }
}
