package beamvel.core.optim;

import beamvel.core.work.Plan;
import beamvel.core.work.StepSearch;
import java.util.function.DoubleFunction;

/** Finds a step that lowers a function of one variable. */
@FunctionalInterface
public interface LineSearch {
    /**
     * Returns the best step found, or step 0 when none was better than the start.
     *
     * @param value the function at step 0
     * @param slope its derivative there, which is negative
     * @param firstStep the step to try first
     */
    Plan<StepSearch.Trial> search(DoubleFunction<Plan<Double>> function, double value, double slope, double firstStep);
}
