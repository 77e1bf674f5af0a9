package beamvel.core.model;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.Station;
import java.util.Arrays;
import java.util.List;

/**
 * The top of the earth or the sea, and the flat datum from which a model hangs. All are in metres.
 *
 * @param datum the elevation of depth 0
 * @param positions rising, along the line
 * @param elevations of the ground at those positions; the end values hold outside
 */
public record Ground(double datum, double[] positions, double[] elevations) {
    public static Ground level(double elevation) {
        return new Ground(elevation, new double[1], new double[] {elevation});
    }

    /** Flat, at the usual elevation of some stations. */
    public static Ground levelWith(List<Station> stations) {
        return level(
                Numbers.median(stations.stream().mapToDouble(Station::elevation).toArray()));
    }

    public double elevationAt(double position) {
        return Numbers.interpolate(positions, elevations, position);
    }

    /** Below the datum. */
    public double depthAt(double position) {
        return datum - elevationAt(position);
    }

    /** A model whose depths count from this ground instead of its datum. */
    public VelocityModel flatten(VelocityModel model) {
        if (Arrays.stream(elevations).allMatch(elevation -> elevation == datum)) {
            return model;
        }
        Axis depth = model.depth();
        return new VelocityModel(model.positions(), depth, i -> {
            double[] column = model.column(i);
            double top = depthAt(model.positions()[i]);
            return Numbers.tabulate(depth.count(), k -> Numbers.interpolate(column, depth.indexOf(top + depth.at(k))));
        });
    }
}
