package beamvel.app.report;

import beamvel.app.job.Findings;
import beamvel.app.job.JobKind;
import beamvel.app.job.RunView;
import beamvel.core.work.Method;
import java.util.List;

/** The report of a run. */
public final class Reports {
    private Reports() {}

    /** Returns the names of the files written. */
    public static <M extends Record & Method<?>> List<String> write(
            JobKind<M> kind, RunView<M> run, Findings findings) {
        return List.of();
    }
}
