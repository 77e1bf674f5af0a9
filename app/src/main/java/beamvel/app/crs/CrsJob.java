package beamvel.app.crs;

import beamvel.app.job.Findings;
import beamvel.app.job.JobKind;
import beamvel.app.job.Needs;
import beamvel.app.job.RunView;
import beamvel.app.output.RmsFiles;
import beamvel.app.report.Illustrated;
import beamvel.app.report.Page;
import beamvel.config.CrsKeys;
import beamvel.config.Settings;
import beamvel.core.Line;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.crs.CrsDesign;
import beamvel.core.crs.CrsKernel;
import beamvel.core.crs.CrsOptions;
import beamvel.core.crs.CrsPlanner;
import beamvel.core.crs.CrsScheme;
import beamvel.core.crs.CrsStack;
import beamvel.core.crs.CrsTrace;
import beamvel.core.velan.RmsField;
import beamvel.seismic.Section;
import beamvel.seismic.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The CRS stack as a job. */
public final class CrsJob implements JobKind<CrsStack>, Illustrated<CrsStack> {
    /** A given v0 outside these multiples of the data's estimate is doubted. A thin slow top layer is common. */
    private static final double LEAST_LIKELY = 0.4;

    private static final double MOST_LIKELY = 1.3;

    private record Output(String name, String title, Function<CrsTrace, float[]> samples) {}

    private static final List<Output> OUTPUTS = List.of(
            new Output("stack.sgy", "CRS stack", CrsTrace::stack),
            new Output("cmp-stack.sgy", "automatic CMP stack", CrsTrace::cmpStack),
            new Output("beta.sgy", "emergence angle in degrees", CrsTrace::beta),
            new Output("knip.sgy", "NIP-wave curvature in 1/m", CrsTrace::knip),
            new Output("kn.sgy", "normal-wave curvature in 1/m", CrsTrace::kn),
            new Output("semblance.sgy", "CRS semblance", CrsTrace::semblance));

    @Override
    public String name() {
        return "crs";
    }

    @Override
    public Class<CrsStack> methodType() {
        return CrsStack.class;
    }

    @Override
    public CrsStack plan(Survey survey, Settings settings) {
        return CrsPlanner.plan(
                survey.line(),
                survey,
                new CrsOptions(
                        CrsScheme.valueOf(settings.get(CrsKeys.SCHEME).toUpperCase(Locale.ROOT)),
                        SurfaceVelocities.given(survey.line(), settings),
                        Math.toRadians(settings.get(CrsKeys.STEEPEST)),
                        settings.get(CrsKeys.APERTURE)));
    }

    @Override
    public Map<String, String> derived(CrsStack method) {
        CrsDesign design = method.design();
        Map<String, String> derived = new LinkedHashMap<>();
        derived.put("frequency-hz", Text.number(design.conditioning().frequency()));
        derived.put("cmp-spacing-m", Text.number(design.spacing()));
        derived.put("crs.estimated-v0-m-per-s", Text.number(method.estimate()));
        derived.put(
                "crs.window-s",
                Text.number(CrsKernel.WINDOW * design.splineTimes().step()));
        derived.put("crs.widest-half-aperture-m", Text.number(method.widestReach()));
        return derived;
    }

    @Override
    public List<String> usualOutputs() {
        return Stream.concat(OUTPUTS.stream().map(Output::name), Stream.of("vrms.csv", "vrms.par"))
                .toList();
    }

    @Override
    public Needs needs(CrsStack method, int threads) {
        // The results are on the disk up to three times: in the store's log, in its tables, and in the files.
        return new Needs(
                method.heapBytes(threads),
                3 * method.bytesPerMidpoint() * method.blocks().line().count());
    }

    @Override
    public Findings findings(RunView<CrsStack> run) {
        CrsStack method = run.method();
        int midpoints = method.blocks().line().count();
        CrsTraces traces = new CrsTraces(run);
        long refined = 0;
        long evaluations = 0;
        for (int i = 0; i < midpoints; i++) {
            if (run.store().hasPanel(method.blocks().blockOf(i))) {
                refined += traces.at(i).refined();
                evaluations += traces.at(i).evaluations();
            }
        }
        DoubleSummaryStatistics v0 = Arrays.stream(method.surfaceVelocities()).summaryStatistics();
        String range =
                Text.format(v0.getMin() == v0.getMax() ? "%.0f m/s" : "%.0f to %.0f m/s", v0.getMin(), v0.getMax());
        List<String> lines = List.of(
                Text.format(
                        "CRS stack and parameters under %d midpoints, with v0 = %s%s.",
                        midpoints, range, method.estimated() ? ", estimated from the data" : ""),
                Text.format(
                        "%.0f %% of the samples hold an event and were refined, with %.1f semblance evaluations each.",
                        100.0 * refined / midpoints / method.design().times().count(),
                        (double) evaluations / Math.max(1, refined)));
        List<Warning> warnings = new ArrayList<>();
        if (refined == 0) {
            warnings.add(new Warning(
                    "No coherent event was refined, so the parameters are those of noise.",
                    "Check the geometry with beamvel info, or widen the aperture: --set crs.aperture-scale=2"));
        } else if (v0.getAverage() < LEAST_LIKELY * method.estimate()
                || v0.getAverage() > MOST_LIKELY * method.estimate()) {
            warnings.add(new Warning(
                    Text.format("v0 is %s, but the data suggest about %.0f m/s.", range, method.estimate()),
                    "Angles and curvatures scale with it: check the value and its unit."));
        }
        return new Findings(lines, warnings);
    }

    @Override
    public List<String> writeOutputs(RunView<CrsStack> run) {
        CrsTraces traces = new CrsTraces(run);
        List<String> files = new ArrayList<>();
        for (Output output : OUTPUTS) {
            run.write(
                    output.name(),
                    Section.under(
                            run.survey(),
                            output.title(),
                            false,
                            run.method().design().times(),
                            i -> traces.at(i, output.samples())));
            files.add(output.name());
        }
        RmsField velocities = traces.velocities();
        Line line = run.survey().line();
        files.addAll(RmsFiles.write(run, i -> velocities.rms(line.positions()[i], RmsFiles.times(line))));
        return files;
    }

    @Override
    public void illustrate(RunView<CrsStack> run, Page page, Supplier<DoubleBinaryOperator> dips) {
        CrsFigures.add(run, page);
    }
}
