package beamvel.app.job;

import beamvel.app.report.Reports;
import beamvel.app.report.Sketch;
import beamvel.core.Warning;
import beamvel.core.timing.Timeline;
import beamvel.core.work.Stage;
import beamvel.core.work.Team;
import beamvel.storage.StoreException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The end of a job. Its files, its findings and its figures are made side by side; the page waits for them all. */
final class ResultFiles<M extends Record & Stage<?>> {
    private final JobKind<M> kind;
    private final RunView<M> run;
    private final Optional<Sketch> sketch;
    private final RunLog log;
    private final Timeline timeline;
    private final Runnable requireNotStopped;
    private final List<String> files = new ArrayList<>();
    private @Nullable Findings findings;
    private @Nullable Function<Findings, List<String>> page;
    private @Nullable Throwable drawingFailure;

    ResultFiles(
            JobKind<M> kind,
            RunView<M> run,
            Optional<Sketch> sketch,
            RunLog log,
            Timeline timeline,
            Runnable requireNotStopped) {
        this.kind = kind;
        this.run = run;
        this.sketch = sketch;
        this.log = log;
        this.timeline = timeline;
        this.requireNotStopped = requireNotStopped;
    }

    JobResult write() {
        List<Runnable> parts = List.of(() -> files.addAll(kind.writeOutputs(run)), this::draw, this::find);
        timeline.current()
                .measure(() -> Team.each(parts.size(), i -> {
                    requireNotStopped.run();
                    parts.get(i).run();
                    return i;
                }));
        files.addAll(List.of("job.conf", RunLog.NAME));
        return timeline.enter("report page").measure(() -> finish(Objects.requireNonNull(findings)));
    }

    private void find() {
        findings = kind.findings(run);
    }

    private void draw() {
        attemptDrawing(() -> page = Reports.draw(kind, run, sketch, timeline::periods));
    }

    private JobResult finish(Findings found) {
        found.verdict().ifPresent(verdict -> log.record(verdict.headline() + " " + verdict.accuracy()));
        found.lines().forEach(log::record);
        // The survey's own were given when the job began.
        found.warnings().stream()
                .filter(warning -> !run.survey().contradictions().contains(warning))
                .forEach(log::warn);
        requireNotStopped.run();
        Function<Findings, List<String>> drawn = page;
        if (drawn != null) {
            attemptDrawing(() -> files.addAll(drawn.apply(found)));
        }
        return new JobResult(
                drawingFailure == null ? found : withWarningOf(drawingFailure, found),
                files,
                run.store().latest().flatMap(last -> kind.model(run, last.getIteration())));
    }

    /** The results must not depend on the report. A full disk still ends the job. */
    private void attemptDrawing(Runnable drawing) {
        try {
            drawing.run();
        } catch (StoreException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            drawingFailure = e;
        }
    }

    private Findings withWarningOf(Throwable failure, Findings found) {
        Warning warning = new Warning(
                "The report could not be drawn: " + failure + ".",
                "The results are whole; beamvel report tries again.");
        log.warn(warning);
        return new Findings(
                found.lines(),
                Stream.concat(found.warnings().stream(), Stream.of(warning)).toList(),
                found.verdict());
    }
}
