package beamvel.app.report;

import beamvel.app.job.Findings;
import beamvel.app.job.JobKind;
import beamvel.app.job.RunView;
import beamvel.core.work.Method;
import java.util.List;

/** The report of a run. */
public final class Reports {
    public static final String PAGE = "report.html";

    private Reports() {}

    /** Returns the names of the files written. */
    @SuppressWarnings("unchecked") // A kind illustrates its own method.
    public static <M extends Record & Method<?>> List<String> write(
            JobKind<M> kind, RunView<M> run, Findings findings) {
        Page page = new Page(run.survey().line(), Runtime.getRuntime().availableProcessors());
        findings.lines().forEach(page.chapter("Verdict")::text);
        if (kind instanceof Illustrated<?> own) {
            ((Illustrated<M>) own).illustrate(run, page);
        }
        page.pictures.forEach((name, rows) -> Png.write(run.folder(), name, rows));
        run.folder().write(PAGE, out -> Html.write(kind.name(), page, out));
        return List.of(PAGE);
    }
}
