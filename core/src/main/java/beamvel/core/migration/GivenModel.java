package beamvel.core.migration;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.model.Ground;
import beamvel.core.model.Surface;
import beamvel.core.model.VelocityModel;
import beamvel.core.ray.Medium;
import beamvel.core.tuning.ImageTuning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Prepares a velocity model from elsewhere, and the stations above it, for rays. */
public final class GivenModel {
    /** The medium's cells, in wavelengths. */
    private static final double COLUMNS = 0.4;

    private static final double LAYERS = 0.22;
    private static final int MOST_LAYERS = 1000;

    private GivenModel() {}

    /** The surface through all stations, with positions {@code step} apart. */
    public static Surface surfaceOf(List<Station> sources, List<Station> receivers, Ground ground, double step) {
        Axis along = Axis.covering(
                Math.min(sources.get(0).position(), receivers.get(0).position()),
                Math.max(
                        sources.get(sources.size() - 1).position(),
                        receivers.get(receivers.size() - 1).position()),
                step);
        return new Surface(ground, along, depths(sources, ground, along), depths(receivers, ground, along), 0);
    }

    /** The ground's depth, and the stations' own below it: one kind may be far apart, or end before the other. */
    private static double[] depths(List<Station> stations, Ground ground, Axis along) {
        double[] positions = stations.stream().mapToDouble(Station::position).toArray();
        double[] buried = stations.stream()
                .mapToDouble(station -> ground.elevationAt(station.position()) - station.elevation() + station.depth())
                .toArray();
        return Numbers.tabulate(
                along.count(), i -> ground.depthAt(along.at(i)) + Numbers.interpolate(positions, buried, along.at(i)));
    }

    /**
     * The medium under a surface. Slowness is what is averaged, which keeps vertical times.
     *
     * @param model with depths from the surface's datum; whatever it holds above the ground is not used
     * @param smoothing the Gaussian's deviation along the line, in metres
     */
    public static Medium mediumOf(
            VelocityModel model, Surface surface, double wavelength, double smoothing, double depth) {
        double step = COLUMNS * wavelength;
        double margin = 3 * smoothing + 4 * step;
        Axis along =
                Axis.covering(surface.along().origin() - margin, surface.along().last() + margin, step);
        double thickness = Math.max(LAYERS * wavelength, depth / MOST_LAYERS);
        Axis down = Medium.layers(2 + (int) (depth / thickness), thickness);
        double[] positions = model.positions();
        double[] indices = Numbers.tabulate(positions.length, i -> i);
        Map<Integer, double[]> layered = new HashMap<>();
        IntFunction<double[]> column = index -> layered.computeIfAbsent(
                index,
                i -> slownesses(model.column(i), model.depth(), surface.ground().depthAt(positions[i]), down));
        Grid slowness = Grid.zeros(along, down);
        for (int i = 0; i < along.count(); i++) {
            // Three samples across the cell, so that a finer model is not aliased.
            for (int part = -1; part <= 1; part++) {
                double place = Numbers.interpolate(positions, indices, along.at(i + part / 3.0));
                int left = (int) place;
                double[] before = column.apply(left);
                double[] after = column.apply(Math.min(left + 1, positions.length - 1));
                // Between the model's own columns it is velocity that is linear.
                Numbers.addInto(
                        slowness.values(),
                        i * down.count(),
                        Numbers.tabulate(
                                down.count(),
                                k -> 1 / (3 * ((1 + left - place) / before[k] + (place - left) / after[k]))));
            }
        }
        Grid smooth = slowness.smoothed(smoothing, smoothing * ImageTuning.SMOOTHING_DOWN / ImageTuning.SMOOTHING);
        return Medium.of(smooth.map(value -> -StrictMath.log(value)), surface);
    }

    /** The mean slowness of each layer. */
    private static double[] slownesses(double[] velocities, Axis depth, double ground, Axis layers) {
        int parts = (int) Numbers.clamp(Math.ceil(2 * layers.step() / depth.step()), 1, 16);
        double top = Math.ceil(depth.indexOf(ground) - 1e-6);
        double[] slownesses = new double[layers.count()];
        for (int k = 0; k < slownesses.length; k++) {
            for (int part = 0; part < parts; part++) {
                double index = Math.max(top, depth.indexOf(layers.at(k + (part + 0.5) / parts - 0.5)));
                slownesses[k] += 1 / (parts * Numbers.interpolate(velocities, index));
            }
        }
        return slownesses;
    }
}
