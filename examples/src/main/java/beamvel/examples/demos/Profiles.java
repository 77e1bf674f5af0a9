package beamvel.examples.demos;

import beamvel.app.report.Figure;
import beamvel.app.report.Ink;
import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityModel;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** Velocity against depth under one position. */
record Profiles(DoubleBinaryOperator truth, double position, Axis depth) {

    /** A panel that shows the truth so far. */
    Figure panel(String title) {
        double[] depths = depths();
        double[] velocities = Numbers.tabulate(depths.length, k -> truth.applyAsDouble(position, depths[k]));
        return Figure.panel(title, "Velocity (m/s)", "Depth (m)")
                .xRange(0.8 * velocities[0], 1.15 * Numbers.maxAbs(velocities))
                .yRange(0, depth.last())
                .dashed("truth", velocities, depths, Ink.BLACK);
    }

    double[] depths() {
        return Figure.values(depth);
    }

    double[] of(VelocityModel model) {
        double[] column = model.columnAt(position);
        return Numbers.tabulate(
                depth.count(), k -> Numbers.interpolate(column, model.depth().indexOf(depth.at(k))));
    }

    /** The thickness over the vertical time between two depths. */
    double meanOf(VelocityModel model, double top, double bottom) {
        double[] slownesses = Arrays.stream(of(model), depth.nearest(top), depth.nearest(bottom) + 1)
                .map(velocity -> 1 / velocity)
                .toArray();
        return slownesses.length / Arrays.stream(slownesses).sum();
    }
}
