package beamvel.core.tomo;

import beamvel.core.model.Coefficients;
import beamvel.core.optim.PolakRibiere;
import beamvel.core.work.Span;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One segment between two iterations.
 *
 * @param phase the phase of the next iteration; past the last one, the segment is finished
 * @param iteration iterations done in that phase
 * @param setting that of the latest iteration, which gives the coefficients their meaning; absent before the first
 * @param search the conjugate gradients' state, in phases that use them
 */
public record SegmentState(
        Span panels,
        int phase,
        int iteration,
        Background background,
        @Nullable PhaseSetting setting,
        List<Coefficients> coefficients,
        PolakRibiere.@Nullable State search,
        double objective,
        Appraisal appraisal) {
    /** The coefficients of one basis, as in "log-velocity/trend". */
    public Optional<double[]> coefficientsOf(String name) {
        return coefficients.stream()
                .filter(basis -> basis.name().equals(name))
                .map(Coefficients::values)
                .findFirst();
    }
}
