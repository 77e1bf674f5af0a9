package beamvel.core.tomo;

import beamvel.core.optim.PolakRibiere;
import org.jspecify.annotations.Nullable;

/**
 * One segment between two iterations.
 *
 * @param stage the stage of the next iteration; past the last one, the segment is finished
 * @param iteration iterations done in that stage
 * @param setting that of the latest iteration, which gives the coefficients their meaning; absent before the first
 * @param search the conjugate gradients' state, in stages that use them
 */
public record SegmentState(
        int stage,
        int iteration,
        Background background,
        @Nullable PhaseSetting setting,
        double[] coefficients,
        PolakRibiere.@Nullable State search,
        double objective,
        Appraisal appraisal) {}
