package beamvel.core.tomo;

import beamvel.core.model.Trend;

/**
 * The layered trend that the scan found.
 *
 * @param reach the depth of the deepest reflections. Below it the model follows the trend's own gradient.
 */
public record Background(Trend trend, double reach) {
    /** The rise of log velocity from the surface to a depth, counted no further than the reflections reach. */
    double riseTo(double depth) {
        return StrictMath.log(trend.at(Math.min(depth, reach)) / trend.surface());
    }

    /** The same under stations that lie so far below the top of the model. */
    Background lowered(double depth) {
        return new Background(new Trend(trend.surface(), trend.gradient(), trend.top() + depth), reach + depth);
    }
}
