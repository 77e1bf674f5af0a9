package beamvel.app.beam;

import beamvel.app.anisotropy.AnisotropyFeature;
import beamvel.app.job.Findings;
import beamvel.app.job.JobKind;
import beamvel.app.job.Needs;
import beamvel.app.job.RunView;
import beamvel.app.land.LandFeature;
import beamvel.app.marine.MarineFeature;
import beamvel.app.migrate.ImageFeature;
import beamvel.app.output.VelocityFiles;
import beamvel.app.prior.PriorFeature;
import beamvel.app.report.Illustrated;
import beamvel.app.report.Page;
import beamvel.app.trust.TrustFeature;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.beam.BeamDesign;
import beamvel.core.beam.BeamPanel;
import beamvel.core.land.MidpointLevelling;
import beamvel.core.land.NearSurface;
import beamvel.core.model.Surface;
import beamvel.core.model.VelocityModel;
import beamvel.core.ray.Medium;
import beamvel.core.signal.Conditioning;
import beamvel.core.tomo.BeamChoice;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.FitDiagnosis;
import beamvel.core.tomo.TomographyState;
import beamvel.core.work.StagePlan;
import beamvel.core.work.Team;
import beamvel.seismic.Survey;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Beam-stack tomography as a job: in two dimensions, in layers, or on picks. */
public final class BeamJob implements JobKind<BeamTomography>, Illustrated<BeamTomography> {
    public static final BeamJob BEAM2D = new BeamJob("beam2d");
    public static final BeamJob BEAM1D = new BeamJob("beam1d");
    public static final BeamJob PICKS = new BeamJob("picks");

    /** In the order of their stages. */
    private static final List<BeamFeature> FEATURES = List.of(
            new MarineFeature(),
            new LandFeature(),
            new AnisotropyFeature(),
            new ImageFeature(),
            new PriorFeature(),
            new TrustFeature());

    private final String name;

    private BeamJob(String name) {
        this.name = name;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Class<BeamTomography> methodType() {
        return BeamTomography.class;
    }

    @Override
    public BeamTomography plan(Survey survey, Settings settings) {
        BeamSettings asked = BeamSettings.of(this, survey, settings);
        return FEATURES.stream()
                .flatMap(feature -> feature.plan(asked).stream())
                .findFirst()
                .orElseGet(() -> asked.plan(List.of()));
    }

    @Override
    public List<StagePlan> stages(BeamTomography first, Survey survey, Settings settings) {
        BeamSettings asked = BeamSettings.of(this, survey, settings);
        List<StagePlan> stages = List.of(first);
        for (BeamFeature feature : FEATURES) {
            stages = feature.stages(stages, first, asked);
        }
        return stages;
    }

    @Override
    public List<String> usualOutputs() {
        return Stream.concat(
                        JobKind.super.usualOutputs().stream(),
                        FEATURES.stream().flatMap(feature -> feature.usualOutputs().stream()))
                .toList();
    }

    @Override
    public boolean honoursRelief(BeamTomography method) {
        return method.ground().positions().length > 1;
    }

    @Override
    public Optional<VelocityModel> moveoutModel(RunView<BeamTomography> run, int iteration) {
        return Optional.of(
                medium(run, iteration).moveoutUnder(run.survey().line().positions()));
    }

    @Override
    public double traceDelay(RunView<BeamTomography> run) {
        return conditioning(run).advance();
    }

    @Override
    public Map<String, String> derived(BeamTomography method) {
        BeamDesign design = method.beams().design();
        Map<String, String> derived = new LinkedHashMap<>();
        BiConsumer<String, Double> put = (name, value) -> derived.put(name, Text.number(value));
        put.accept("frequency-hz", design.frequency());
        put.accept("wavelength-m", method.wavelength());
        put.accept("gain-power", design.conditioning().gainPower());
        put.accept("direct-arrival-m-per-s", design.conditioning().direct().velocity());
        put.accept("cmp-spacing-m", method.line().spacing());
        put.accept("beams.half-length-m", design.offsetReach());
        put.accept("beams.half-width-m", design.midpointReach());
        put.accept("beams.short-until-s", design.shallowTime());
        put.accept("beams.per-cable", (double) design.halfOffsets().length);
        put.accept("beams.panels", (double) method.beams().panelCount());
        put.accept("beams.dip-step-s-per-m", design.dipStep());
        put.accept("beams.dips", 2.0 * design.dipReach() + 1);
        derived.put("model.layered", Boolean.toString(method.layered()));
        put.accept("model.column-spacing-m", method.along().step());
        put.accept("model.layer-thickness-m", method.down().step());
        put.accept("model.depth-m", method.down().last());
        put.accept("model.segments", (double) method.segmentCount());
        put.accept("trend.velocity-m-per-s", method.rough().surface());
        put.accept("trend.gradient-per-s", method.rough().gradient());
        put.accept("trend.top-m", method.rough().top());
        FEATURES.forEach(feature -> feature.derived(method, derived));
        return derived;
    }

    @Override
    public Optional<VelocityModel> model(RunView<BeamTomography> run, int iteration) {
        VelocityModel model = medium(run, iteration).under(run.survey().line().positions());
        for (BeamFeature feature : FEATURES) {
            model = feature.complete((BeamTomography) run.stageOf(iteration), model);
        }
        return Optional.of(model);
    }

    @Override
    public Optional<IntFunction<double[]>> coverage(RunView<BeamTomography> run) {
        Grid coverage = latest(run).appraisal().coverage();
        Axis depth = VelocityModel.depthAxis(run.method().down());
        double[] positions = run.survey().line().positions();
        return Optional.of(i -> Numbers.tabulate(depth.count(), k -> coverage.sample(positions[i], depth.at(k))));
    }

    @Override
    public OptionalInt mostIterations(BeamTomography method) {
        return OptionalInt.of(method.mostIterations());
    }

    @Override
    public Needs needs(BeamTomography method, int threads) {
        return new Needs(method.heapBytes(threads), method.diskBytes());
    }

    @Override
    public Findings findings(RunView<BeamTomography> run) {
        TomographyState state = latest(run);
        FitDiagnosis diagnosis = new FitDiagnosis(run.method(), state);
        Line line = run.survey().line();
        double depth = diagnosis.constrainedDepth();
        double[] middle = Medium.of(state.logVelocity()).velocitiesAt(line.positions()[line.count() / 2]);
        List<String> lines = new ArrayList<>();
        lines.add(Text.format(
                "Interval velocity under %s: %.0f m/s at the surface and %.0f m/s at %.0f m%s.",
                Text.count(line.count(), "midpoint"),
                middle[0],
                middle[run.method().down().nearest(depth)],
                depth,
                run.method().layered() ? "" : ", in the middle of the line"));
        lines.add(Text.format(
                "The data constrain it down to about %.0f m; below, it follows its trend. It explains %.0f %% of the beams' energy.",
                depth, 100 * diagnosis.agreement()));
        if (run.method().layered() && this != BEAM1D) {
            lines.add("The model is layered: the line is too short, or its positions unknown, to show lateral change.");
        }
        if (run.method().beams().design().dipReach() == 0) {
            lines.add(
                    "These gathers cannot show dip, so beds are taken as flat. A dip of 20 degrees would make velocity 6 % too fast.");
        }
        int[] breaks = state.breaks();
        if (breaks.length > 0) {
            lines.add(Text.format(
                    "The beds break near %s, at a fault, seam or gap, so each side is inverted by itself.",
                    Arrays.stream(breaks)
                            .mapToObj(run.method().beams()::describe)
                            .collect(Collectors.joining(", "))));
        }

        // A model that is still moving says nothing yet about the data.
        Findings findings =
                new Findings(lines, Findings.unconverged(run).map(List::of).orElseGet(diagnosis::warnings));
        for (BeamFeature feature : FEATURES) {
            findings = feature.findings(run, findings);
        }
        return findings;
    }

    @Override
    public List<String> writeOutputs(RunView<BeamTomography> run) {
        VelocityModel model = model(run, run.lastIteration()).orElseThrow();
        List<String> names = new ArrayList<>();
        List<Supplier<List<String>>> writers = new ArrayList<>(List.of(
                () -> VelocityFiles.write(this, run, run.lastIteration()),
                () -> List.of(VelocityFiles.writeCoverage(
                        run, model.depth(), coverage(run).orElseThrow()))));
        FEATURES.forEach(feature -> writers.add(() -> feature.writeOutputs(run)));
        Team.all(writers).forEach(names::addAll);
        BeamTomography method = run.method();
        if (method.choice() instanceof BeamChoice.AutomaticPicks) {
            // The user may have edited it since.
            if (!Files.exists(run.folder().path().resolve(PicksFile.NAME))) {
                run.folder()
                        .writeText(
                                PicksFile.NAME,
                                PicksFile.render(IntStream.range(
                                                0, method.beams().panelCount())
                                        .mapToObj(panel -> method.beamsOf(
                                                panel, run.own().orElseThrow().panel(panel, BeamPanel.class)))
                                        .flatMap(List::stream)
                                        .toList()));
            }
            names.add(PicksFile.NAME);
        }
        return names;
    }

    @Override
    public void illustrate(RunView<BeamTomography> run, Page page, Supplier<DoubleBinaryOperator> dips) {
        BeamIllustrations.illustrate(run, page, dips);
        FEATURES.forEach(feature -> feature.illustrate(run, page));
    }

    @Override
    public List<Consumer<Page>> afterTheModel(RunView<BeamTomography> run) {
        return FEATURES.stream()
                .<Consumer<Page>>map(feature -> page -> feature.illustrateAfterTheModel(run, page))
                .toList();
    }

    @Override
    public Conditioning conditioning(RunView<BeamTomography> run) {
        Conditioning stacked = run.method().beams().design().conditioning();
        Surface surface = run.method().surface();
        return run.method().part(NearSurface.class).isEmpty()
                ? stacked
                : new Conditioning(
                        stacked.frequency(),
                        stacked.direct(),
                        Stream.concat(stacked.steps().stream(), Stream.of(new MidpointLevelling(surface)))
                                .toList());
    }

    @Override
    public DoubleBinaryOperator dips(RunView<BeamTomography> run) {
        return BeamIllustrations.dips(run);
    }

    private static TomographyState latest(RunView<BeamTomography> run) {
        return run.state(run.lastIteration(), TomographyState.class);
    }

    public static Medium medium(RunView<BeamTomography> run, int iteration) {
        return ((BeamTomography) run.stageOf(iteration)).medium(run.state(iteration, TomographyState.class));
    }
}
