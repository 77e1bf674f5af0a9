package beamvel.app.report;

import beamvel.app.job.Findings;
import beamvel.app.job.JobKind;
import beamvel.app.job.RunView;
import beamvel.config.Settings;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.timing.Period;
import beamvel.core.work.Stage;
import beamvel.core.work.Team;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.Setting;
import beamvel.storage.RunFolder;
import beamvel.storage.RunLock;
import beamvel.storage.RunStore;
import beamvel.storage.StoredStage;
import beamvel.storage.TimelineFile;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Draws the report of a run: {@code report.html}, the PNG figures and {@code stack.sgy}. */
public final class Reports {
    public static final String PAGE = "report.html";

    private static final String FINDINGS = "Findings";

    private final Supplier<List<Period>> periods;
    private final RunStore store;
    private final RunFolder folder;
    private final JobRecord job;
    private final List<Checkpoint> history;
    private final Page page;
    private final Chapter verdict;

    private Reports(
            RunStore store, RunFolder folder, Page page, Chapter.Paragraph standing, Supplier<List<Period>> periods) {
        this.periods = periods;
        this.store = store;
        this.folder = folder;
        this.page = page;
        job = store.job().orElseThrow();
        history = store.history();
        verdict = page.chapter(Standing.TITLE).add(standing);
    }

    /**
     * Draws the figures at the end of a job, and writes their files. That needs neither the job's findings nor its other
     * files. Given the findings, the result writes the page, and returns the names of all the files.
     *
     * @param ahead is used if it still shows the run's model
     */
    public static <M extends Record & Stage<?>> Function<Findings, List<String>> draw(
            JobKind<M> kind, RunView<M> run, Optional<Sketch> ahead, Supplier<List<Period>> periods) {
        Page page = new Page(run.survey().line());
        Reports report = new Reports(
                run.store(), run.folder(), page, Standing.ofFinished(run.store().latest()), periods);
        report.addResults(
                kind,
                run,
                () -> ahead.filter(sketch -> sketch.shows(run))
                        .orElseGet(() -> Sketch.of(kind, run, Sketch.StackFile.NOW)));
        report.complete(run);
        return findings -> {
            List<Chapter.Block> failures = report.verdict.blocks.subList(1, report.verdict.blocks.size());
            List<Chapter.Block> last = List.copyOf(failures);
            failures.clear();
            report.state(findings, kind, run);
            report.verdict.blocks.addAll(last);
            return report.save(run.settings(), kind.derived(run.method()));
        };
    }

    /** The report of a run in any state. It leaves the job's own outputs, {@code stack.sgy} among them, alone. */
    public static <M extends Record & Stage<?>> List<String> redraw(JobKind<M> kind, RunView<M> run) {
        RunStore store = run.store();
        Page page = new Page(run.survey().line());
        Reports report = new Reports(
                store,
                run.folder(),
                page,
                Standing.of(store, RunLock.isHeld(run.folder())),
                () -> TimelineFile.read(run.folder()));
        Stage<?> method = run.method();
        boolean hasResults = method.solver().isPresent()
                ? store.latest().isPresent()
                : run.own().filter(StoredStage::hasAllPanels).isPresent();
        if (hasResults) {
            page.attempt("findings", () -> report.state(kind.findings(run), kind, run));
            report.addResults(kind, run, () -> Sketch.of(kind, run, Sketch.StackFile.NEVER));
        } else {
            report.state(new Findings(List.of("The store holds no result to show."), List.of()), kind, run);
        }
        report.complete(run);
        return report.save(run.settings(), kind.derived(run.method()));
    }

    /** What the store alone can tell, for a run whose input cannot be read. */
    public static List<String> redrawWithoutInput(RunStore store, RunFolder folder, JobRecord job, String why) {
        Reports report = new Reports(
                store,
                folder,
                new Page(null),
                Standing.of(store, RunLock.isHeld(folder)),
                () -> TimelineFile.read(folder));
        report.page.warn("The sections and gathers are missing, as they need the input. " + why);
        RunChapters.addObjective(report.page, report.history);
        RunChapters.addFiles(report.page, job);
        Map<String, String> given =
                job.getSettingsList().stream().collect(Collectors.toMap(Setting::getKey, Setting::getValue));
        return report.save(Settings.NONE.withAll(given), Map.of());
    }

    private <M extends Record & Stage<?>> void state(Findings findings, JobKind<M> kind, RunView<M> run) {
        findings.verdict().ifPresent(judged -> Standing.open(verdict, judged));
        // Under a verdict, the details wait until the model and the image have been shown.
        Chapter details = findings.verdict().isPresent() ? page.chapter(FINDINGS) : verdict;
        findings.lines().forEach(details::text);
        Set<Warning> warnings = new LinkedHashSet<>(findings.otherWarnings());
        warnings.addAll(run.survey().warnings(kind.honoursRelief(run.method())));
        findings.verdict().ifPresent(judged -> judged.doubts().forEach(warnings::remove));
        warnings.forEach(warning -> page.warn(warning.text()));
    }

    private <M extends Record & Stage<?>> void addResults(JobKind<M> kind, RunView<M> run, Supplier<Sketch> sketch) {
        List<Supplier<Page>> parts = new ArrayList<>(List.of(() -> sketch.get().page));
        Illustrated.of(kind)
                .afterTheModel(run)
                .forEach(drawing -> parts.add(() -> Page.part(page.line, "method's own figures", drawing)));
        Team.each(parts.size(), i -> {
                    Page part = parts.get(i).get();
                    part.attempt("figures' files", () -> part.writeFiles(folder));
                    return part;
                })
                .forEach(page::append);
    }

    private void complete(RunView<?> run) {
        RunChapters.addObjective(page, history);
        RunChapters.addGeometry(page, run.survey());
        RunChapters.addFiles(page, job);
        run.survey().textHeader().ifPresent(text -> RunChapters.addTextHeader(page, text));
    }

    private List<String> save(Settings settings, Map<String, String> derived) {
        Standing.qualify(verdict);
        page.putFirst(List.of(Standing.TITLE, Page.VELOCITY, Page.IMAGE, FINDINGS, Page.UNCERTAINTY));
        TimeChapter.add(page, store.effort(), history, periods.get());
        RunChapters.addSettings(page, settings, derived);
        String title = Text.format(
                "beamvel %s: %s",
                job.getKind(), new java.io.File(job.getInputs(0).getPath()).getName());
        folder.write(PAGE, out -> Html.write(title, page, out));
        page.files.add(PAGE);
        return page.files;
    }
}
