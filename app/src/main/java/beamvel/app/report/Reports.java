package beamvel.app.report;

import beamvel.app.job.Findings;
import beamvel.app.job.JobKind;
import beamvel.app.job.RunView;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.model.VelocityModel;
import beamvel.core.moveout.ModelMoveout;
import beamvel.core.timing.Period;
import beamvel.core.work.Stage;
import beamvel.core.work.Team;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.Setting;
import beamvel.storage.RunFolder;
import beamvel.storage.RunLock;
import beamvel.storage.RunStore;
import beamvel.storage.StoreException;
import beamvel.storage.StoredStage;
import beamvel.storage.TimelineFile;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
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
     */
    public static <M extends Record & Stage<?>> Function<Findings, List<String>> draw(
            JobKind<M> kind, RunView<M> run, Supplier<List<Period>> periods) {
        Page page = new Page(run.survey().line());
        Reports report = new Reports(
                run.store(), run.folder(), page, Standing.ofFinished(run.store().latest()), periods);
        report.addResults(kind, run, true);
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
            attempt("findings", report.page, unused -> report.state(kind.findings(run), kind, run));
            report.addResults(kind, run, false);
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
        warn(report.page, "The sections and gathers are missing, as they need the input. " + why);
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
        warnings.forEach(warning -> warn(page, warning.text()));
    }

    private static void warn(Page page, String text) {
        page.chapter(Standing.TITLE).add(new Chapter.Paragraph("warning", "Warning: ".concat(text)));
    }

    private <M extends Record & Stage<?>> void addResults(JobKind<M> kind, RunView<M> run, boolean withStackFile) {
        Illustrated<M> own = illustrationsOf(kind);
        Supplier<DoubleBinaryOperator> dips = new Once<>(() -> own.dips(run));
        List<Supplier<Page>> parts = new ArrayList<>();
        store.latest().flatMap(latest -> kind.model(run, latest.getIteration())).ifPresent(last -> {
            IntFunction<VelocityModel> models =
                    iteration -> kind.model(run, iteration).orElseThrow();
            parts.add(part("velocity", part -> {
                VelocityChapters chapters = new VelocityChapters(part, models, last, kind.coverage(run));
                chapters.addIterations(history);
                Truth.read(folder).ifPresent(chapters::addTruth);
            }));
            parts.add(part(
                    "gathers and stacks",
                    part -> addGathers(
                            part,
                            run,
                            own,
                            dips.get(),
                            kind.moveoutModel(run, 0).orElseThrow(),
                            kind.moveoutModel(run, run.lastIteration()).orElseThrow(),
                            withStackFile)));
        });
        parts.add(part("method's own figures", part -> own.illustrate(run, part, dips)));
        Team.all(parts).forEach(page::append);
    }

    /** Parts are drawn at the same time, each on a page of its own. */
    private Supplier<Page> part(String what, Consumer<Page> drawing) {
        return () -> attempt(what, new Page(page.line), drawing);
    }

    private static <M> void addGathers(
            Page page,
            RunView<M> run,
            Illustrated<M> own,
            DoubleBinaryOperator dips,
            VelocityModel start,
            VelocityModel last,
            boolean withStackFile) {

        List<ModelMoveout> moveouts = Team.each(
                2, i -> new ModelMoveout(i == 0 ? start : last, run.survey().line(), dips));
        Flattening gathers =
                new Flattening(run.survey(), own.conditioning(run), start, last, moveouts.get(0), moveouts.get(1));
        StackChapters stacks = new StackChapters(page, gathers);
        if (withStackFile) {
            stacks.writeFile(run);
        }
        gathers.addMidpoints(page);
        stacks.addStacks();
        stacks.addResiduals();
    }

    @SuppressWarnings("unchecked") // A kind illustrates its own method.
    private static <M extends Record & Stage<?>> Illustrated<M> illustrationsOf(JobKind<M> kind) {
        return kind instanceof Illustrated<?> own ? (Illustrated<M>) own : (run, page, dips) -> {};
    }

    /** A figure that cannot be made must cost neither the job nor the rest of the page. A full disk still does. */
    private static Page attempt(String what, Page page, Consumer<Page> drawing) {
        try {
            drawing.accept(page);
        } catch (StoreException e) {
            throw e;
        } catch (RuntimeException e) {
            warn(page, "The " + what + " could not be drawn: " + (e instanceof BadInputException ? e.getMessage() : e));
        }
        return page;
    }

    private void complete(RunView<?> run) {
        RunChapters.addObjective(page, history);
        RunChapters.addGeometry(page, run.survey());
        RunChapters.addFiles(page, job);
        run.survey().textHeader().ifPresent(text -> RunChapters.addTextHeader(page, text));
        List<String> names = List.copyOf(page.pictures.keySet());
        attempt(
                "PNG files",
                page,
                unused -> page.files.addAll(Team.each(names.size(), i -> {
                    Png.write(folder, names.get(i), Objects.requireNonNull(page.pictures.get(names.get(i))));
                    return names.get(i);
                })));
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
