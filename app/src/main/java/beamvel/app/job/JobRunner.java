package beamvel.app.job;

import beamvel.actors.Assignment;
import beamvel.actors.Workflow;
import beamvel.app.report.Reports;
import beamvel.config.JobFile;
import beamvel.config.RunKeys;
import beamvel.core.Kernels;
import beamvel.core.Text;
import beamvel.core.work.Method;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.Outcome;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import beamvel.storage.RunLock;
import beamvel.storage.RunStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;

/** Takes a job from its input to its output files, going on from whatever its run folder already holds. */
public final class JobRunner {
    private JobRunner() {}

    public static JobResult run(JobRequest request, JobListener listener) {
        return run(request, listener, new CompletableFuture<>());
    }

    /**
     * Runs a job until it ends or {@code stop} completes in any way.
     *
     * @throws CancellationException if it was stopped; the folder is then released, and the same request resumes it
     */
    public static JobResult run(JobRequest request, JobListener listener, CompletableFuture<?> stop) {
        return run(request.kind(), request, listener, stop);
    }

    private static <M extends Record & Method<?>> JobResult run(
            JobKind<M> kind, JobRequest request, JobListener listener, CompletableFuture<?> stop) {
        RunFolder folder = request.folder();
        try (Survey survey = Survey.open(request.inputs(), Inputs.readOptions(request.settings()))) {
            JobRecord wanted = JobIdentity.of(request);
            // Planning may still refuse the input, and a refused job must leave no folder behind.
            Optional<M> planned =
                    folder.holdsRun() ? Optional.empty() : Optional.of(kind.plan(survey, request.settings()));
            try (RunLock lock = RunLock.take(folder);
                    RunStore store = RunStore.open(folder)) {
                Optional<JobRecord> stored = store.job();
                stored.ifPresent(job -> JobIdentity.requireSame(wanted, job, folder));
                M method = stored.map(job -> RecordCodec.decode(job.getMethod(), kind.methodType()))
                        .or(() -> planned)
                        .orElseGet(() -> kind.plan(survey, request.settings()));
                store.putJob(
                        wanted.toBuilder().setMethod(RecordCodec.encode(method)).build());
                try (RunLog log = new RunLog(folder, listener)) {
                    log.note(Text.format(
                            "%s %s on %d threads, %s kernels%s",
                            stored.isPresent() ? "resuming" : "starting",
                            kind.name(),
                            request.threads(),
                            Kernels.path(),
                            store.latest()
                                    .map(last -> ", after iteration " + last.getIteration())
                                    .orElse("")));
                    return work(
                            kind,
                            new RunView<>(method, survey, request.settings(), store, folder),
                            request.threads(),
                            log,
                            stop);
                }
            }
        }
    }

    private static <M extends Record & Method<?>> JobResult work(
            JobKind<M> kind, RunView<M> run, int threads, RunLog log, CompletableFuture<?> stop) {
        RunStore store = run.store();
        try {
            store.putOutcome(Outcome.getDefaultInstance());
            run.folder().writeText("job.conf", JobFile.render(run.settings(), kind.derived(run.method())));
            run.survey().warnings().forEach(log::warn);
            Method<?> method = run.method();
            Workflow.run(
                    new Assignment<>(
                            method,
                            kind.gathers(run.survey(), run.method()),
                            store,
                            threads,
                            run.settings().get(RunKeys.MOST_ITERATIONS),
                            log),
                    stop);
            List<String> files = new ArrayList<>(kind.writeOutputs(run));
            files.addAll(List.of("job.conf", RunLog.NAME));
            Findings findings = kind.findings(run);
            findings.lines().forEach(log::record);
            findings.warnings().forEach(log::warn);
            files.addAll(Reports.write(kind, run, findings));
            store.putOutcome(Outcome.newBuilder().setFinished(true).build());
            return new JobResult(findings, files, store.latest().flatMap(last -> kind.model(run, last.getIteration())));
        } catch (CancellationException e) {
            log.record("interrupted");
            throw e;
        } catch (RuntimeException e) {
            log.record("failed: " + e);
            store.putOutcome(Outcome.newBuilder()
                    .setFailure(String.valueOf(e.getMessage()))
                    .build());
            throw e;
        }
    }
}
