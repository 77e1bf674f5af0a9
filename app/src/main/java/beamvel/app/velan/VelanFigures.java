package beamvel.app.velan;

import beamvel.app.job.RunView;
import beamvel.app.report.Figure;
import beamvel.app.report.Ink;
import beamvel.app.report.Page;
import beamvel.app.report.Raster;
import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.model.VelocityModel;
import beamvel.core.signal.TraceEditing;
import beamvel.core.velan.RmsField;
import beamvel.core.velan.RmsFunction;
import beamvel.core.velan.ScanDesign;
import beamvel.core.velan.ScanPanel;
import beamvel.core.velan.VelocityAnalysis;
import beamvel.core.work.GatherBlocks;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.List;

/** The report's chapters on a semblance scan. It reads only a few panels, since they are large. */
final class VelanFigures {
    private static final String TIME = "Zero-offset time (s)";

    private record Shown(Figure scan, List<RmsFunction> picks) {}

    private VelanFigures() {}

    static void add(RunView<VelocityAnalysis> run, Page page) {
        Line line = run.method().blocks().line();
        int[] midpoints = page.midpoints();
        List<Shown> shown = Team.each(midpoints.length, i -> show(run, midpoints[i]));
        page.chapter(Page.MIDPOINT)
                .text("The pick should follow the strong peaks. Slow peaks under faster ones are multiples. Dix's"
                        + " formula takes the beds as flat; beamvel invert does not.")
                .atMidpoints(midpoint -> {
                    Shown here = shown.get(Arrays.binarySearch(midpoints, midpoint));
                    return List.of(
                            Figure.panel("Gather at CDP " + line.cdps()[midpoint], "Offset (m)", "Time (s)")
                                    .over(Raster.traces(new TraceEditing()
                                            .apply(run.survey().read(midpoint)))),
                            here.scan(),
                            dix(new RmsField(here.picks()), line.positions()[midpoint]));
                });
    }

    private static Shown show(RunView<VelocityAnalysis> run, int midpoint) {
        GatherBlocks blocks = run.method().blocks();
        ScanDesign design = run.method().design();
        ScanPanel panel = run.store().panel(blocks.blockOf(midpoint), ScanPanel.class);
        Grid scan = Grid.zeros(design.velocities(), design.times());
        double[] trace = new double[design.times().count()];
        for (int v = 0; v < design.velocities().count(); v++) {
            System.arraycopy(
                    panel.read(midpoint % blocks.size(), v, trace), 0, scan.values(), v * trace.length, trace.length);
        }
        double[] picked = new RmsField(panel.picks()).rms(blocks.line().positions()[midpoint], design.times());
        return new Shown(
                Figure.panel("Semblance", "RMS velocity (m/s)", TIME)
                        .over(Raster.energy(scan, "Semblance"))
                        .line("Automatic pick", picked, Figure.values(design.times()), Ink.RED),
                panel.picks());
    }

    private static Figure dix(RmsField field, double position) {
        VelocityModel model = field.dix(new double[] {position});
        return Figure.panel("By Dix's formula", "Interval velocity (m/s)", "Depth (m)")
                .line("", model.column(0), Figure.values(model.depth()), Ink.BLUE);
    }
}
