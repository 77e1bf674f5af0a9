package beamvel.app.job;

import beamvel.actors.Assignment;
import beamvel.actors.Background;
import beamvel.actors.WorkFailedException;
import beamvel.actors.Workflow;
import beamvel.app.report.Sketch;
import beamvel.config.JobFile;
import beamvel.config.RunKeys;
import beamvel.config.Settings;
import beamvel.core.Kernels;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.timing.Timeline;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import beamvel.core.work.Team;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Effort;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.Outcome;
import beamvel.messages.proto.Setting;
import beamvel.messages.proto.Summary;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import beamvel.storage.RunLock;
import beamvel.storage.RunStore;
import beamvel.storage.StoreException;
import beamvel.storage.TimelineFile;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Takes a job from its input to its output files, going on from whatever its run folder already holds. */
public final class JobRunner<M extends Record & Stage<?>> {
    /** The period of the timeline that follows the last stage. */
    public static final String RESULTS = "files and figures";

    private final JobKind<M> kind;
    private final JobRequest request;
    private final RunFolder folder;
    private final JobListener listener;
    private final CompletableFuture<?> stop;
    private final Timeline timeline;
    private volatile Optional<Sketch> sketch = Optional.empty();

    private JobRunner(
            JobKind<M> kind, JobRequest request, JobListener listener, CompletableFuture<?> stop, Timeline timeline) {
        this.timeline = timeline;
        this.kind = kind;
        this.request = request;
        this.listener = listener;
        this.stop = stop;
        folder = request.folder();
    }

    public static JobResult run(JobRequest request, JobListener listener) {
        return run(request, listener, new CompletableFuture<>());
    }

    /**
     * Runs a job until it ends or {@code stop} completes in any way.
     *
     * @throws CancellationException if it was stopped; the folder is then released, and the same request resumes it
     * @throws OutOfTimeException if its allotted time ran out
     */
    public static JobResult run(JobRequest request, JobListener listener, CompletableFuture<?> stop) {
        return run(request, listener, stop, Timeline.fromNow());
    }

    /** The same, with a timeline that may have begun before the job. */
    public static JobResult run(
            JobRequest request, JobListener listener, CompletableFuture<?> stop, Timeline timeline) {
        try {
            return new Team(request.threads())
                    .call(
                            new JobRunner<>(request.kind().variantFor(request), request, listener, stop, timeline)
                                    ::prepare);
        } catch (OutOfMemoryError e) {
            throw WorkFailedException.outOfMemory(e);
        }
    }

    /** Does all that may refuse the job before the folder is touched, and starts what is slow to start meanwhile. */
    private JobResult prepare() {
        RunLock.requireAvailable(folder);
        Timeline.Entry opening = timeline.enter("headers and plan");
        var unused = Background.start(
                "beamvel-store",
                () -> opening.measureAside("store", () -> {
                    RunStore.prepare();
                    return true;
                }));
        try (Workflow workflow =
                        new Workflow(request.threads(), request.allotment().listening(), timeline);
                Survey survey =
                        opening.measure(() -> Survey.open(request.inputs(), Inputs.readOptions(request.settings())))) {
            CompletableFuture<JobRecord> identity = Background.start(
                    "beamvel-fingerprint", () -> opening.measureAside("fingerprint", () -> JobIdentity.of(request)));
            Optional<Planned<M>> planned =
                    folder.holdsRun() ? Optional.empty() : Optional.of(opening.measure(() -> planAnew(survey)));
            JobRecord wanted = Background.join(identity);
            workflow.requireListening();
            requireNotStopped();
            try (RunLock lock = RunLock.take(folder)) {
                Summary before = RunStore.summaryOf(folder);
                JobRecord job = before.hasJob() ? JobIdentity.requireSame(wanted, before.getJob(), folder) : wanted;
                if (!before.hasJob()) {
                    RunStore.announce(folder, job);
                }
                timeline.follow(TimelineFile.read(folder));
                try (RunStore store = timeline.enter("opening the store").measure(() -> RunStore.open(folder));
                        RunLog log = new RunLog(folder, listener)) {
                    Supplier<Planned<M>> plans = () -> open(job, planned, survey, store, log);
                    return record(
                            store, log, () -> work(workflow, timeline.current().measure(plans), survey, store, log));
                } finally {
                    TimelineFile.write(folder, timeline.periods());
                }
            }
        }
    }

    private record Planned<M>(M method, List<StagePlan> stages) {}

    private Planned<M> plan(Survey survey) {
        M method = kind.plan(survey, request.settings());
        return new Planned<>(method, kind.stages(method, survey, request.settings()));
    }

    private Planned<M> planAnew(Survey survey) {
        Preconditions.requireNamesFree(kind, folder);
        Planned<M> planned = plan(survey);
        Preconditions.requireRoom(kind.needs(planned.method(), 1), folder);
        return planned;
    }

    private Planned<M> plannedIn(JobRecord job) {
        return new Planned<>(
                RecordCodec.decode(job.getMethod(), kind.methodType()),
                job.getPlansList().stream()
                        .map(plan -> (StagePlan) RecordCodec.decodeNamed(plan))
                        .toList());
    }

    private Planned<M> open(JobRecord job, Optional<Planned<M>> planned, Survey survey, RunStore store, RunLog log) {
        Optional<JobRecord> stored = store.job();
        // The summary may have been lost, and then this is the first comparison.
        stored.ifPresent(earlier -> JobIdentity.requireSame(job, earlier, folder));
        store.repairs().forEach(what -> log.warn(new Warning(what, "Whatever was lost is computed again.")));
        Planned<M> plans = stored.map(this::plannedIn).or(() -> planned).orElseGet(() -> plan(survey));
        M method = plans.method();
        if (stored.isPresent() && !store.outcome().getFinished()) {
            Effort effort = store.effort();
            store.putEffort(effort.toBuilder()
                    .setResumptions(effort.getResumptions() + 1)
                    .build());
        }
        if (planned.isEmpty()) {
            Preconditions.requireOutputsFree(kind, folder);
            Preconditions.requireRoom(kind.needs(method, 1), folder);
        }
        store.putOutcome(Outcome.getDefaultInstance());
        List<Setting> tuning = stored.map(JobRecord::getTuningList)
                .filter(values -> !values.isEmpty())
                .orElseGet(JobIdentity::tuning);
        JobIdentity.retuned(tuning).ifPresent(log::warn);
        // An older format has no record of its one stage, and it must be there before the job is stored as current.
        stored.flatMap(earlier -> store.stage(0)).ifPresent(store::putStage);
        store.putJob(job.toBuilder()
                .setMethod(RecordCodec.encode(method))
                .addAllPlans(
                        plans.stages().stream().map(RecordCodec::encodeNamed).toList())
                .addAllTuning(tuning)
                .setPanelCount(stored.map(JobRecord::getPanelCount).orElse(0))
                .build());
        log.note(Text.format(
                "%s %s on %s, %s kernels%s",
                stored.isPresent() ? "resuming" : "starting",
                kind.name(),
                Text.count(request.threads(), "thread"),
                Kernels.path(),
                store.latest()
                        .map(last -> ", after iteration " + last.getIteration())
                        .orElse("")));
        folder.writeText("job.conf", JobFile.render(request.settings(), kind.derived(method)));
        survey.warnings(kind.honoursRelief(method)).forEach(log::warn);
        return plans;
    }

    private JobResult work(Workflow workflow, Planned<M> plans, Survey survey, RunStore store, RunLog log) {
        Settings settings = request.settings();
        kind.mostIterations(plans.method()).ifPresent(log::expect);
        Supplier<RunView<M>> view = () -> RunView.of(kind.methodType(), survey, settings, store, folder);
        Workflow.Ending ending = workflow.run(
                new Assignment(
                        plans.stages(),
                        kind.gathers(survey, plans.method()),
                        store,
                        settings.get(RunKeys.MOST_ITERATIONS),
                        request.allotment().outOfTime(),
                        Optional.of(() -> sketch = Sketch.ahead(kind, view.get())),
                        settings.find(RunKeys.UNIT_TIMEOUT).map(limit -> Duration.ofMillis((long) (limit * 1e3))),
                        log),
                stop);
        RunView<M> run = timeline.enter(RESULTS).measure(view);
        folder.writeText("job.conf", JobFile.render(settings, kind.derived(run.method())));
        if (ending == Workflow.Ending.COMPLETE) {
            return writeResults(run, log);
        }
        Summary reached = run.store().summary();
        throw new OutOfTimeException(
                reached.hasLatest()
                        ? Text.format(
                                "the time ran out after iteration %d. The result so far is in %s: %s.",
                                run.lastIteration(),
                                folder.path(),
                                String.join(", ", writeResults(run, log).files()))
                        : Text.format(
                                "the time ran out with %d of %d panels stacked, so there is no result yet.",
                                reached.getPanels(), reached.getJob().getPanelCount()));
    }

    private JobResult writeResults(RunView<M> run, RunLog log) {
        return new ResultFiles<>(kind, run, sketch, log, timeline, this::requireNotStopped).write();
    }

    /** Runs the job, and notes how it ended for {@code status}. */
    private static JobResult record(RunStore store, RunLog log, Supplier<JobResult> job) {
        RuntimeException failure;
        try {
            JobResult result = job.get();
            Outcome.Builder outcome = Outcome.newBuilder().setFinished(true);
            result.findings()
                    .verdict()
                    .ifPresent(verdict ->
                            outcome.setVerdict(verdict.grade().word()).addAllReasons(verdict.reasons()));
            store.putOutcome(outcome.build());
            return result;
        } catch (CancellationException | OutOfTimeException e) {
            log.record(e instanceof OutOfTimeException ? "stopped: " + e.getMessage() : "interrupted");
            throw e;
        } catch (OutOfMemoryError e) {
            failure = WorkFailedException.outOfMemory(e);
        } catch (RuntimeException e) {
            failure = e;
        }
        String cause = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        log.record("failed: " + cause);
        try {
            store.putOutcome(Outcome.newBuilder().setFailure(cause).build());
        } catch (StoreException e) {
            failure.addSuppressed(e);
        }
        throw failure;
    }

    private void requireNotStopped() {
        if (stop.isDone()) {
            throw new CancellationException();
        }
    }
}
