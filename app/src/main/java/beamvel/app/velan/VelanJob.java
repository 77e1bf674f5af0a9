package beamvel.app.velan;

import beamvel.app.job.Findings;
import beamvel.app.job.JobKind;
import beamvel.app.job.Needs;
import beamvel.app.job.PanelReader;
import beamvel.app.job.RunView;
import beamvel.app.output.RmsFiles;
import beamvel.app.report.Illustrated;
import beamvel.app.report.Page;
import beamvel.config.Settings;
import beamvel.config.VelanKeys;
import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.velan.RmsField;
import beamvel.core.velan.RmsFunction;
import beamvel.core.velan.ScanDesign;
import beamvel.core.velan.ScanPanel;
import beamvel.core.velan.VelocityAnalysis;
import beamvel.core.work.GatherBlocks;
import beamvel.seismic.Section;
import beamvel.seismic.Survey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The classic semblance scan as a job. */
public final class VelanJob implements JobKind<VelocityAnalysis>, Illustrated<VelocityAnalysis> {
    /** What SEG-Y's 16-bit fields hold. */
    private static final int LARGEST_FIELD = 0xffff;

    private static final int TRACE_HEADER_BYTES = 240;

    @Override
    public String name() {
        return "velan";
    }

    @Override
    public Class<VelocityAnalysis> methodType() {
        return VelocityAnalysis.class;
    }

    @Override
    public VelocityAnalysis plan(Survey survey, Settings settings) {
        Axis time = survey.line().time();
        Axis times = outputTimes(time, settings);
        double window = settings.find(VelanKeys.WINDOW)
                .orElse(Math.max(ScanDesign.USUAL_WINDOW * time.step(), 2 * times.step()));
        return VelocityAnalysis.of(
                survey.line(),
                new ScanDesign(
                        ScanChecks.velocities(survey, settings),
                        times,
                        (int) Math.max(1, Math.min(time.count(), Math.round(window / time.step()))),
                        settings.get(VelanKeys.STRETCH_MUTE)));
    }

    /** The times of the semblance, a whole number of microseconds apart as SEG-Y needs. */
    private static Axis outputTimes(Axis time, Settings settings) {
        double usualStep = 2e6 * time.step() <= Short.MAX_VALUE ? 2 * time.step() : time.step();
        double step = Math.round(1e6 * settings.find(VelanKeys.TIME_STEP).orElse(usualStep)) / 1e6;
        double count = 1 + Math.floor(Math.max(0, time.last()) / step + 1e-9);
        if (step < time.step() * (1 - 1e-6) || count > LARGEST_FIELD) {
            double finest = Math.max(time.step(), time.last() / (LARGEST_FIELD - 1));
            throw new BadInputException(
                    Text.format(
                            "velan.time-step = %s s is too fine for traces of %s s at %s s.",
                            Text.number(step), Text.number(time.last()), Text.number(time.step())),
                    "Make it at least " + Text.number(Math.ceil(1e6 * finest - 1e-6) / 1e6) + ".");
        }
        return new Axis((int) count, 0, step);
    }

    @Override
    public Map<String, String> derived(VelocityAnalysis method) {
        ScanDesign design = method.design();
        Map<String, String> derived = new LinkedHashMap<>();
        derived.put("velan.last-m-per-s", Text.number(design.velocities().last()));
        derived.put("velan.time-step-s", Text.number(design.times().step()));
        derived.put("velan.window-samples", Integer.toString(design.window()));
        return derived;
    }

    @Override
    public List<String> usualOutputs() {
        return List.of("semblance.sgy", "vrms.csv", "vrms.par");
    }

    @Override
    public Needs needs(VelocityAnalysis method, int threads) {
        ScanDesign design = method.design();
        long file = design.velocities().count()
                * (TRACE_HEADER_BYTES + (long) Float.BYTES * design.times().count());
        return new Needs(method.heapBytes(threads), method.blocks().line().count() * (file + design.bytesPerGather()));
    }

    @Override
    public Findings findings(RunView<VelocityAnalysis> run) {
        VelocityAnalysis method = run.method();
        Line line = method.blocks().line();
        Axis velocities = method.design().velocities();
        List<String> lines = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>(ScanChecks.warnings(run.survey(), velocities));
        lines.add(Text.format(
                "Semblance of %d midpoint%s at %d velocities from %.0f to %.0f m/s.",
                line.count(),
                line.count() == 1 ? "" : "s",
                velocities.count(),
                velocities.origin(),
                velocities.last()));
        int middle = line.count() / 2;
        int block = method.blocks().blockOf(middle);
        if (run.store().hasPanel(block)) {
            RmsFunction pick =
                    new RmsField(run.store().panel(block, ScanPanel.class).picks()).at(line.positions()[middle]);
            double early = pick.profile().rmsAt(0.25 * line.time().last());
            double late = pick.profile().rmsAt(0.75 * line.time().last());
            lines.add(Text.format(
                    "The automatic pick at CDP %d is %.0f m/s at %.2f s and %.0f m/s at %.2f s.",
                    line.cdps()[middle],
                    early,
                    0.25 * line.time().last(),
                    late,
                    0.75 * line.time().last()));
            if (pick.support() == 0) {
                warnings.add(new Warning(
                        "There is no semblance to pick in the middle of the line, so the picks mean nothing.",
                        "Check the traces with beamvel info, and the scanned velocities."));
            } else if (early < velocities.at(1) || late > velocities.at(velocities.count() - 2)) {
                warnings.add(new Warning(
                        "The picks reach the edge of the scanned velocities.",
                        "Widen the scan with velan.first and velan.count."));
            }
        }
        return new Findings(lines, warnings);
    }

    @Override
    public List<String> writeOutputs(RunView<VelocityAnalysis> run) {
        GatherBlocks blocks = run.method().blocks();
        Line line = blocks.line();
        ScanDesign design = run.method().design();
        int perGather = design.velocities().count();
        int traces = Math.multiplyExact(line.count(), perGather);
        PanelReader<ScanPanel> panels = new PanelReader<>(run.store(), ScanPanel.class);
        // Picks are collected on the way, since reading the panels is much of the work.
        List<RmsFunction> picks = new ArrayList<>();
        double[] trace = new double[design.times().count()];
        run.write(
                "semblance.sgy",
                new Section(
                        "NMO semblance; the offset field holds the velocity in m/s",
                        false,
                        design.times(),
                        run.survey().frame(),
                        IntStream.range(0, traces)
                                .map(i -> line.cdps()[i / perGather])
                                .toArray(),
                        Numbers.tabulate(traces, i -> line.positions()[i / perGather]),
                        IntStream.range(0, traces)
                                .map(i -> (int) Math.round(design.velocities().at(i % perGather)))
                                .toArray(),
                        i -> {
                            int gather = i / perGather;
                            ScanPanel panel = panels.get(blocks.blockOf(gather));
                            if (i % (perGather * blocks.size()) == 0) {
                                picks.addAll(panel.picks());
                            }
                            return panel.read(gather % blocks.size(), i % perGather, trace);
                        }));
        RmsField field = new RmsField(picks);
        Axis times = RmsFiles.times(line);
        List<String> files = new ArrayList<>(List.of("semblance.sgy"));
        files.addAll(RmsFiles.write(run, i -> field.rms(line.positions()[i], times)));
        return files;
    }

    @Override
    public void illustrate(RunView<VelocityAnalysis> run, Page page, Supplier<DoubleBinaryOperator> dips) {
        VelanFigures.add(run, page);
    }
}
