package beamvel.core.signal;

import beamvel.core.Gather;
import java.util.List;

/** One step of trace processing. It is a public record of all that it needs, so that it can be stored and sent to workers. */
public interface TraceStep {
    /** The processed traces. Those of the argument are left as they are. */
    Gather apply(Gather gather);

    /** The time before which this step spoils a trace's wavelets. */
    default double muteEnd(double halfOffset) {
        return 0;
    }

    static Gather applyAll(List<TraceStep> steps, Gather raw) {
        Gather gather = raw;
        for (TraceStep step : steps) {
            gather = step.apply(gather);
        }
        return gather;
    }

    /** The seconds by which this step makes every event earlier. */
    default double advance() {
        return 0;
    }
}
