package beamvel.app.anisotropy;

import beamvel.app.beam.BeamJob;
import beamvel.app.job.RunView;
import beamvel.app.report.Chapter;
import beamvel.app.report.Figure;
import beamvel.app.report.Ink;
import beamvel.app.report.Page;
import beamvel.app.report.Raster;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Text;
import beamvel.core.anisotropy.VtiBlocks;
import beamvel.core.anisotropy.Well;
import beamvel.core.anisotropy.WellTies;
import beamvel.core.ray.Medium;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.TomographyState;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** The report's chapters on anisotropy and on wells. */
final class AnisotropyChapters {
    private static final String DEPTH = "Depth (m)";

    private AnisotropyChapters() {}

    static void addAnisotropy(RunView<BeamTomography> run, Page page) {
        Optional<VtiBlocks> blocks = run.method().part(VtiBlocks.class);
        if (blocks.isEmpty()) {
            return;
        }
        Medium medium = BeamJob.medium(run, run.lastIteration());
        Chapter chapter = page.chapter("Anisotropy")
                .text(
                        "Eta is what the long offsets measure: horizontal velocity is NMO velocity times √(1 + 2η). It follows"
                                + " the beds, and is only continued below the depth at which offsets are about 1.5 times the depth.")
                .row(section(run, "Eta", medium::etaAt));
        if (blocks.orElseThrow().delta() == null) {
            chapter.text(
                    "Delta is 0, since reflections cannot measure it and no well was used. So epsilon equals eta.");
        } else {
            chapter.text("Delta is what the wells measure: NMO velocity is vertical velocity times √(1 + 2δ). Away from"
                            + " the wells it follows the beds.")
                    .row(section(run, "Delta", medium::deltaAt));
        }
    }

    private static Figure section(RunView<BeamTomography> run, String name, DoubleFunction<double[]> layers) {
        double[] positions = run.survey().line().positions();
        Axis down = run.method().down();
        Grid values = Raster.columns(positions, down, i -> layers.apply(positions[i]));
        Grid coverage = run.state(run.lastIteration(), TomographyState.class)
                .appraisal()
                .coverage();
        Figure figure = Figure.section(name, DEPTH, Raster.of(values, name).fadedBy(coverage));
        run.method()
                .part(WellTies.class)
                .ifPresent(ties -> ties.wells().forEach(well -> figure.mark(well.position(), well.name())));
        return figure;
    }

    static void addWells(RunView<BeamTomography> run, Page page) {
        List<WellTie> ties = WellTie.of(run);
        if (ties.isEmpty()) {
            return;
        }
        List<List<Figure>> figures = ties.stream()
                .map(tie -> List.of(velocities(tie, run.method()), misties(tie)))
                .toList();
        page.picture("well.png", figures.get(0).toArray(Figure[]::new));
        page.chapter("Wells")
                .text(
                        "Each well beside the model, before and after it was used. The mistie is how much deeper the model"
                                + " puts the well's vertical time; it should end near zero. For a sonic log it counts from the top of the log.")
                .table(
                        List.of(
                                "Well",
                                "Data",
                                "Position (m)",
                                "Off the line (m)",
                                "Depths (m)",
                                "Largest mistie before (m)",
                                "After (m)"),
                        ties.stream().map(AnisotropyChapters::row).toList())
                .choice(ties.stream().map(tie -> tie.well().name()).toList(), figures);
    }

    private static List<String> row(WellTie tie) {
        Well well = tie.well();
        Medium after = tie.after();
        return List.of(
                well.name(),
                well.logged() ? "sonic log" : "check shots",
                Text.format("%.0f", well.position()),
                Text.format("%.0f", well.aside()),
                Text.format("%.0f to %.0f", well.top(), well.base()),
                Text.format("%+.1f", tie.worstMistie(tie.before())),
                after == null ? "not used" : Text.format("%+.1f", tie.worstMistie(after)));
    }

    private static Figure velocities(WellTie tie, BeamTomography method) {
        Well well = tie.well().blocked(method.down().step());
        DoubleStream.Builder velocities = DoubleStream.builder();
        DoubleStream.Builder depths = DoubleStream.builder();
        double above = well.top();
        for (Well.Interval interval : well.intervals()) {
            if (interval.top() > above) {
                velocities.add(Double.NaN);
                depths.add(Double.NaN);
            }
            velocities.add(interval.velocity()).add(interval.velocity());
            depths.add(interval.top()).add(interval.base());
            above = interval.base();
        }
        int rows = 1 + method.down().nearest(1.1 * well.base());
        double[] layers = Arrays.copyOf(Figure.values(method.down()), rows);
        Figure figure = Figure.panel("Velocity at " + well.name(), "Vertical velocity (m/s)", DEPTH)
                .line("well", velocities.build().toArray(), depths.build().toArray(), Ink.BLACK)
                .dashed("before", Arrays.copyOf(tie.before().velocitiesAt(well.position()), rows), layers, Ink.ORANGE);
        Medium after = tie.after();
        return after == null
                ? figure
                : figure.line("after", Arrays.copyOf(after.velocitiesAt(well.position()), rows), layers, Ink.BLUE);
    }

    private static Figure misties(WellTie tie) {
        Well well = tie.compared();
        double[] depths =
                well.intervals().stream().mapToDouble(Well.Interval::base).toArray();
        Figure figure = Figure.panel("Mistie at " + well.name(), "Model deeper than the well (m)", DEPTH)
                .mark(0, "")
                .dashed("before", well.misties(tie.before()), depths, Ink.ORANGE);
        Medium after = tie.after();
        return after == null ? figure : figure.line("after", well.misties(after), depths, Ink.BLUE);
    }
}
