package beamvel.app.dso;

import beamvel.app.beam.StartModels;
import beamvel.app.job.Findings;
import beamvel.app.job.JobKind;
import beamvel.app.job.JobRequest;
import beamvel.app.job.Needs;
import beamvel.app.job.RunView;
import beamvel.app.migrate.ImageFeature;
import beamvel.app.migrate.ImageFigures;
import beamvel.app.migrate.ImageSettings;
import beamvel.app.migrate.StoredImage;
import beamvel.app.output.VelocityFiles;
import beamvel.app.report.Illustrated;
import beamvel.app.report.Page;
import beamvel.app.trust.UncertaintyFigures;
import beamvel.app.trust.UncertaintyFiles;
import beamvel.config.BeamKeys;
import beamvel.config.DsoKeys;
import beamvel.config.OutputKeys;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.dso.DifferentialSemblance;
import beamvel.core.dso.DsoCost;
import beamvel.core.dso.DsoImage;
import beamvel.core.dso.DsoOptions;
import beamvel.core.dso.DsoPlanner;
import beamvel.core.dso.DsoStage;
import beamvel.core.dso.ShotLayout;
import beamvel.core.model.Ground;
import beamvel.core.model.Surface;
import beamvel.core.model.Trend;
import beamvel.core.model.VelocityModel;
import beamvel.core.signal.Conditioning;
import beamvel.core.signal.DataProfile;
import beamvel.core.signal.DirectArrival;
import beamvel.core.trust.ErrorBars;
import beamvel.core.tuning.BeamTuning;
import beamvel.core.wave.Wavelet;
import beamvel.core.work.StagePlan;
import beamvel.seismic.PlacedModel;
import beamvel.seismic.Survey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Differential semblance optimisation as a job. */
public record DsoJob() implements JobKind<DifferentialSemblance>, Illustrated<DifferentialSemblance> {
    /** The start where neither the user nor a direct wave gives one. */
    private static final double WATER = 1500;

    /** A Java array of floats, with room to spare. */
    private static final double MOST_CELLS = 1e9;

    @Override
    public String name() {
        return "dso";
    }

    @Override
    public Class<DifferentialSemblance> methodType() {
        return DifferentialSemblance.class;
    }

    @Override
    public JobKind<?> variantFor(JobRequest request) {
        return FinishJob.serves(request) ? new FinishJob() : this;
    }

    @Override
    public DifferentialSemblance plan(Survey survey, Settings settings) {
        Axis recorded = survey.line().time();
        Wavelet wavelet = Sources.of(settings, recorded);
        List<ShotLayout> shots = ShotSelection.of(survey, settings);
        GatherSource gathers = ShotSelection.gathers(survey, shots);
        int samples = 1 + recorded.nearest(settings.findNumber(DsoKeys.MAX_TIME).orElse(recorded.last()));
        DifferentialSemblance method = DsoPlanner.plan(
                new Axis(samples, recorded.origin(), recorded.step()),
                shots,
                gathers,
                new DsoOptions(
                        wavelet,
                        start(survey, settings, gathers.read(shots.size() / 2)),
                        settings.get(DsoKeys.LAYERED),
                        settings.findNumber(DsoKeys.HIGHEST),
                        settings.findNumber(DsoKeys.SLOWEST),
                        settings.findNumber(DsoKeys.FASTEST),
                        settings.findNumber(DsoKeys.MUTE_VELOCITY),
                        settings.findNumber(DsoKeys.MUTE_DELAY),
                        settings.get(DsoKeys.COUPLING),
                        settings.get(DsoKeys.DAMPING),
                        settings.get(DsoKeys.ITERATIONS)));
        requireRoom(method);
        return method;
    }

    static void requireOneStart(Settings settings) {
        if (settings.get(BeamKeys.HOLD_TREND)) {
            throw new BadInputException(
                    "start.hold-trend is for the beam methods; DSO always seeks the trend.", "Leave it out.");
        }
        if (settings.find(BeamKeys.START_FILE).isPresent()
                && settings.find(BeamKeys.START_VELOCITY)
                        .or(() -> settings.find(BeamKeys.START_GRADIENT))
                        .isPresent()) {
            throw new BadInputException(
                    "the start is given twice, as a file and as a trend.", "Keep start.file or the other start keys.");
        }
    }

    private static DoubleBinaryOperator start(Survey survey, Settings settings, Gather shot) {
        requireOneStart(settings);
        Optional<Path> file = settings.find(BeamKeys.START_FILE);
        if (file.isPresent()) {
            PlacedModel given = StartModels.place(file.get(), survey);
            if (given.section()) {
                StartModels.requireCover(file.get(), given, survey.line());
            }
            VelocityModel model = given.under(survey.line()).model();
            Map<Double, double[]> columns = new HashMap<>();
            return (x, z) -> Numbers.interpolate(
                    columns.computeIfAbsent(x, model::columnAt), model.depth().indexOf(z));
        }
        double surface = settings.findNumber(BeamKeys.START_VELOCITY).orElseGet(() -> surfaceVelocity(shot));
        Trend trend =
                new Trend(surface, settings.findNumber(BeamKeys.START_GRADIENT).orElse(0), 0);
        return (x, z) -> trend.at(z);
    }

    private static double surfaceVelocity(Gather shot) {
        List<Gather> byOffset = List.of(shot.byOffset());
        DirectArrival direct = DirectArrival.find(byOffset, DataProfile.dominantFrequency(byOffset));
        return direct.present() ? direct.velocity() : WATER;
    }

    private static void requireRoom(DifferentialSemblance method) {
        DsoCost cost = new DsoCost(method);
        long heap = Runtime.getRuntime().maxMemory();
        if (cost.heapBytes(1) > heap || cost.mostCells() > MOST_CELLS) {
            throw new BadInputException(
                    Text.format(
                            "%d shots on grids of %.2g cells need %.0f MB of memory, and Java has %d MB.",
                            method.shots().size(), cost.mostCells(), cost.heapBytes(1) / 1e6, heap / 1_000_000),
                    "Lower dso.highest-hz, dso.max-time or dso.max-offset, select fewer shots, or raise -Xmx in JAVA_OPTS.");
        }
    }

    @Override
    public GatherSource gathers(Survey survey, DifferentialSemblance method) {
        return survey.withShots(ShotSelection.gathers(survey, method.shots())::read);
    }

    @Override
    public List<StagePlan> stages(DifferentialSemblance method, Survey survey, Settings settings) {
        if (!settings.get(OutputKeys.IMAGE)) {
            return List.of(method);
        }
        Line line = survey.line();
        Conditioning conditioning = Conditioning.derive(Arrays.stream(line.spread(BeamTuning.PROFILED_GATHERS))
                .mapToObj(survey::read)
                .toList());
        Surface surface = Surface.FLAT.under(Ground.levelWith(survey.receivers()));
        return List.of(method, new DsoImage(line, conditioning, surface, ImageSettings.of(settings)));
    }

    @Override
    public Map<String, String> derived(DifferentialSemblance method) {
        Map<String, String> derived = new LinkedHashMap<>();
        BiConsumer<String, Double> put = (name, value) -> derived.put("dso." + name, Text.number(value));
        put.accept("shots", (double) method.shots().size());
        put.accept(
                "start-m-per-s",
                method.velocityOf(method.start().sample(method.shots().get(0).source(), 0)));
        put.accept("slowest", method.slowest());
        put.accept("fastest", method.fastest());
        put.accept("mute-velocity", method.mute().velocity());
        put.accept("mute-delay", method.mute().delay());
        put.accept("aperture-m", method.aperture());
        DsoCost cost = new DsoCost(method);
        put.accept("memory-mb-on-one-thread", Math.ceil(cost.heapBytes(1) / 1e6));
        put.accept("processor-seconds", Math.ceil(cost.seconds()));
        for (int index = 0; index < method.stages().size(); index++) {
            DsoStage stage = method.stages().get(index);
            String prefix = "stage-" + (index + 1) + ".";
            put.accept(prefix + "top-hz", stage.frequency());
            put.accept(prefix + "cell-m", method.cell(index));
            put.accept(prefix + "sigma-m", stage.coupling());
            put.accept(prefix + "lambda", Math.sqrt(stage.damping()));
            if (stage.iterations() > 0) {
                put.accept(prefix + "knots-m", stage.knots());
            }
        }
        return derived;
    }

    @Override
    public List<String> usualOutputs() {
        return Stream.of(
                        JobKind.super.usualOutputs(),
                        ImageFeature.FILES,
                        List.of(
                                "reflectivity.sgy",
                                "reflectivity-stack.sgy",
                                "fit.png",
                                UncertaintyFiles.VELOCITY,
                                UncertaintyFiles.DEPTH,
                                UncertaintyFigures.PICTURE))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Needs needs(DifferentialSemblance method, int threads) {
        DsoCost cost = new DsoCost(method);
        return new Needs((long) cost.heapBytes(threads), (long) cost.diskBytes());
    }

    @Override
    public Optional<VelocityModel> model(RunView<DifferentialSemblance> run, int iteration) {
        return Optional.of(new DsoResult(run).model(iteration));
    }

    @Override
    public Optional<IntFunction<double[]>> coverage(RunView<DifferentialSemblance> run) {
        return new DsoResult(run).coverage();
    }

    @Override
    public Findings findings(RunView<DifferentialSemblance> run) {
        return new DsoResult(run).findings().with(new DsoTrust(run).verdict());
    }

    @Override
    public List<String> writeOutputs(RunView<DifferentialSemblance> run) {
        DsoResult result = new DsoResult(run);
        List<String> names = new ArrayList<>(VelocityFiles.write(this, run, run.lastIteration()));
        names.addAll(result.writeImages());
        StoredImage.of(run).ifPresent(image -> names.addAll(image.write(run)));
        new DsoTrust(run)
                .measure()
                .ifPresent(found -> names.addAll(UncertaintyFiles.write(run, found.bars(), result.depth())));
        return names;
    }

    @Override
    public void illustrate(RunView<DifferentialSemblance> run, Page page, Supplier<DoubleBinaryOperator> dips) {
        StoredImage.of(run).ifPresent(image -> ImageFigures.add(image, page));
        DsoChapters.add(run, page);
        new DsoTrust(run)
                .measure()
                .ifPresent(found -> new UncertaintyFigures(
                                new DsoResult(run).model(run.lastIteration()),
                                found.bars(),
                                ErrorBars.reach(found.judged()))
                        .addTo(page));
    }
}
