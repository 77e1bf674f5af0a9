package beamvel.core.dso;

import beamvel.core.Numbers;
import java.util.Arrays;

/**
 * Where one shot was fired and heard, in metres along the line and below the free surface.
 *
 * @param traces the survey's number of each receiver's trace
 */
public record ShotLayout(double source, double sourceDepth, double[] receivers, double[] receiverDepths, int[] traces) {
    public double offset(int receiver) {
        return Math.abs(receivers[receiver] - source);
    }

    public double left() {
        return Math.min(source, Arrays.stream(receivers).min().orElse(source));
    }

    public double right() {
        return Math.max(source, Arrays.stream(receivers).max().orElse(source));
    }

    /** How far a position lies outside this shot's midpoints; 0 among them. */
    public double beyondMidpoints(double x) {
        return Math.max(0, Math.max((source + left()) / 2 - x, x - (source + right()) / 2));
    }

    public double deepest() {
        return Math.max(sourceDepth, Numbers.maxAbs(receiverDepths));
    }
}
