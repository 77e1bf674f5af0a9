package beamvel.core.tomo;

import beamvel.core.Grid;
import beamvel.core.model.Trend;
import org.jspecify.annotations.Nullable;

/**
 * What the user knows of the earth.
 *
 * @param startTrend a start v0 + k z
 * @param startModel a start in full, as log velocity; it wins over {@code startTrend}
 * @param holdTrend take the start as the known background, and seek only local departures from it
 * @param prior a model to stay near, as log velocity
 * @param priorSpread how far the truth may be from the prior, in log velocity
 * @param waterDepth metres of water, whose velocity is fixed; 0 for none
 */
public record PriorInformation(
        @Nullable Trend startTrend,
        @Nullable Grid startModel,
        boolean holdTrend,
        @Nullable Grid prior,
        double priorSpread,
        double waterDepth,
        double waterVelocity) {
    public static final PriorInformation NONE = new PriorInformation(null, null, false, null, 0, 0, 0);

    boolean hasStart() {
        return startTrend != null || startModel != null;
    }
}
