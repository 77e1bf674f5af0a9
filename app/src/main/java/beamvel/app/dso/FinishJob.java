package beamvel.app.dso;

import beamvel.app.beam.BeamJob;
import beamvel.app.job.Findings;
import beamvel.app.job.JobKind;
import beamvel.app.job.JobKinds;
import beamvel.app.job.JobRequest;
import beamvel.app.job.Needs;
import beamvel.app.job.RunView;
import beamvel.app.output.VelocityFiles;
import beamvel.app.report.Illustrated;
import beamvel.app.report.Page;
import beamvel.config.BeamKeys;
import beamvel.config.DsoKeys;
import beamvel.config.OutputKeys;
import beamvel.config.Settings;
import beamvel.core.Text;
import beamvel.core.finish.Finish;
import beamvel.core.finish.FinishState;
import beamvel.core.finish.RoundDesign;
import beamvel.core.model.VelocityModel;
import beamvel.core.signal.Conditioning;
import beamvel.core.work.StagePlan;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.Summary;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import beamvel.storage.RunStore;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** DSO as the finishing step after a beam run. */
public record FinishJob() implements JobKind<Finish>, Illustrated<Finish> {
    /** A run keeps the kind that it began with. A new one is a finish if it starts from a beam run and is not layered. */
    static boolean serves(JobRequest request) {
        Optional<JobRecord> begun = jobIn(request.folder()).filter(JobRecord::hasMethod);
        if (begun.isPresent()) {
            return begun.get().getPlansList().stream()
                    .anyMatch(plan -> plan.getType().equals(Finish.class.getName()));
        }
        return !request.settings().get(DsoKeys.LAYERED)
                && request.settings()
                        .find(BeamKeys.START_FILE)
                        .filter(Files::isDirectory)
                        .flatMap(path -> jobIn(new RunFolder(path)))
                        .filter(job -> JobKinds.named(job.getKind()) instanceof BeamJob)
                        .isPresent();
    }

    private static Optional<JobRecord> jobIn(RunFolder folder) {
        return Optional.of(folder)
                .filter(RunFolder::holdsRun)
                .map(RunStore::summaryOf)
                .filter(Summary::hasJob)
                .map(Summary::getJob);
    }

    @Override
    public String name() {
        return "dso";
    }

    @Override
    public Class<Finish> methodType() {
        return Finish.class;
    }

    @Override
    public Finish plan(Survey survey, Settings settings) {
        return FinishSettings.plan(survey, settings);
    }

    @Override
    public List<StagePlan> stages(Finish method, Survey survey, Settings settings) {
        List<StagePlan> stages = new ArrayList<>(method.stages());
        if (settings.get(OutputKeys.IMAGE)) {
            stages.add(new Finish.ImagePlan());
        }
        return stages;
    }

    @Override
    public Map<String, String> derived(Finish method) {
        Map<String, String> derived = new LinkedHashMap<>();
        derived.put("dso.memory-mb-on-one-thread", Long.toString(1 + (method.mostHeapBytes(1) >> 20)));
        derived.put("dso.processor-seconds", Text.number(Math.ceil(method.seconds())));
        for (int i = 0; i < method.rounds().size(); i++) {
            RoundDesign round = method.rounds().get(i);
            String prefix = "dso.round-" + (i + 1);
            derived.put(prefix + ".peak-hz", Text.number(round.band().peak()));
            derived.put(prefix + ".cell-m", Text.number(round.band().cell()));
            derived.put(
                    prefix + ".shots",
                    Long.toString(round.patches().stream()
                            .flatMapToInt(patch -> Arrays.stream(patch.shots()))
                            .distinct()
                            .count()));
        }
        return derived;
    }

    @Override
    public List<String> usualOutputs() {
        return new DsoJob().usualOutputs();
    }

    @Override
    public Needs needs(Finish method, int threads) {
        return new Needs(method.mostHeapBytes(threads), method.diskBytes());
    }

    @Override
    public OptionalInt mostIterations(Finish method) {
        return OptionalInt.of(Math.max(1, method.rounds().size()));
    }

    @Override
    public boolean honoursRelief(Finish method) {
        return method.ground().positions().length > 1;
    }

    @Override
    public double traceDelay(RunView<Finish> run) {
        return conditioning(run).advance();
    }

    @Override
    public Conditioning conditioning(RunView<Finish> run) {
        return run.method().imaging().conditioning();
    }

    @Override
    public Optional<VelocityModel> model(RunView<Finish> run, int iteration) {
        return Optional.of(run.method().model(run.state(iteration, FinishState.class)));
    }

    @Override
    public Optional<IntFunction<double[]>> coverage(RunView<Finish> run) {
        return Optional.ofNullable(run.method().trust().coverage()).map(new FinishResult(run)::columnsOf);
    }

    @Override
    public Findings findings(RunView<Finish> run) {
        return new FinishResult(run).findings();
    }

    @Override
    public List<String> writeOutputs(RunView<Finish> run) {
        List<String> names = new ArrayList<>(VelocityFiles.write(this, run, run.lastIteration()));
        names.addAll(new FinishResult(run).write());
        return names;
    }

    @Override
    public void illustrate(RunView<Finish> run, Page page, Supplier<DoubleBinaryOperator> dips) {
        new FinishChapters(run, new FinishResult(run), page).add();
    }
}
