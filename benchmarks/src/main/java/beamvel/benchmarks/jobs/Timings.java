package beamvel.benchmarks.jobs;

import beamvel.core.Numbers;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The runs of each trial, over all rounds. */
record Timings(Map<Trial, List<Timing>> runs) {
    double median(Trial trial, ToDoubleFunction<Timing> figure) {
        return Numbers.median(
                runs.getOrDefault(trial, List.of()).stream().mapToDouble(figure).toArray());
    }

    double ratio(Trial above, Trial below, ToDoubleFunction<Timing> figure) {
        return median(above, figure) / median(below, figure);
    }
}
