package beamvel.examples.demos;

import beamvel.app.demo.Demo;
import beamvel.app.demo.DemoContext;
import beamvel.app.report.Figure;
import beamvel.app.report.Ink;
import beamvel.app.report.Png;
import beamvel.app.report.Raster;
import beamvel.config.BeamKeys;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.beam.BeamSlices;
import beamvel.core.beam.BeamStacking;
import beamvel.core.ray.Medium;
import beamvel.storage.RunFolder;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.Earth;
import beamvel.synthetic.ModelError;
import beamvel.synthetic.SyntheticLine;
import beamvel.synthetic.WaveModelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/** The experiment of Biondi's 1-D paper: one gather over six layers, one of them slow, with surface multiples. */
public final class LayersDemo implements Demo {
    private static final double[] BEDS = {250, 480, 720, 940, 1200};
    private static final double[] VELOCITIES = {1700, 2000, 2400, 2100, 2650, 3050};
    private static final int SLOW_LAYER = 3;
    private static final Acquisition ACQUISITION =
            new Acquisition(new Axis(1, 0, 25), new Axis(72, 25, 25), new Axis(401, 0, 0.004), 25, true);
    private static final ModelError.Region REGION = new ModelError.Region(0, 0, 50, 1100, 50);
    private static final Profiles PROFILES = new Profiles(LayersDemo::velocity, 0, new Axis(271, 0, 5));
    private static final double[] OFFSET_SLOPES = {0.25e-3, 0.4e-3};

    private record Start(String name, Ink ink, Settings settings) {}

    private static final List<Start> STARTS = List.of(
            new Start("slow", Ink.RED, BeamRun.startingFrom(1500, 0.3)),
            new Start("fast", Ink.BLUE, BeamRun.startingFrom(2100, 1)),
            new Start("uniform", Ink.GREEN, BeamRun.startingFrom(2000, 0)),
            new Start("automatic", Ink.ORANGE, Settings.NONE));

    @Override
    public String name() {
        return "layers";
    }

    @Override
    public String description() {
        return "Biondi's six layers with multiples, from four starts and by each optimiser";
    }

    private static double velocity(double x, double z) {
        return VELOCITIES[(int) Arrays.stream(BEDS).filter(bed -> z > bed).count()];
    }

    @Override
    public void run(DemoContext context) {
        SyntheticLine line = SyntheticLine.layered(
                new WaveModelling(Earth.plain(LayersDemo::velocity), ACQUISITION, 1400, VELOCITIES[0], 200),
                ACQUISITION);
        Path survey = line.write(context.folder(), SURVEY);
        BiFunction<String, Settings, BeamRun> invert =
                (name, settings) -> BeamRun.of(context, name, "beam1d", survey, settings);
        List<BeamRun> runs = STARTS.stream()
                .map(start -> invert.apply(start.name(), start.settings()))
                .toList();
        Settings slow = STARTS.get(0).settings();
        BeamRun gradients = invert.apply("gradients-only", slow.with(BeamKeys.OPTIMISER.name(), "conjugate-gradients"));
        BeamRun power = invert.apply("power", slow.with(BeamKeys.MEASURE.name(), "power"));

        context.print(
                "\nErrors against the true model, whose slow layer has " + (int) VELOCITIES[SLOW_LAYER] + " m/s:");
        Stream.concat(runs.stream(), Stream.of(gradients, power)).forEach(run -> context.print(row(run)));
        context.print(Text.format("The four starts end within %.2f %% (RMS) of each other.", spread(runs)));
        drawModels(context.folder(), runs, gradients);
        drawPanels(context.folder(), runs.get(0), line);
        int[] openings = runs.get(0).openings();
        OptimiserComparison.report(context, runs.get(0), Arrays.copyOfRange(openings, 1, openings.length));
    }

    private static String row(BeamRun run) {
        return Text.format(
                "  %-15s from %4.1f %% to %s; slow layer %.0f m/s; %d iterations",
                run.name(),
                ModelError.of(run.model(0), LayersDemo::velocity, REGION).velocity(),
                ModelError.of(run.result(), LayersDemo::velocity, REGION).text(),
                PROFILES.meanOf(run.result(), BEDS[SLOW_LAYER - 1] + 30, BEDS[SLOW_LAYER] - 30),
                run.iterations());
    }

    /** The largest difference between two results. */
    private static double spread(List<BeamRun> runs) {
        double largest = 0;
        for (BeamRun one : runs) {
            double[] profile = PROFILES.of(one.result());
            DoubleBinaryOperator reference =
                    (x, z) -> Numbers.interpolate(profile, PROFILES.depth().indexOf(z));
            for (BeamRun other : runs) {
                largest = Math.max(
                        largest,
                        ModelError.of(other.result(), reference, REGION).velocity());
            }
        }
        return largest;
    }

    private static void drawModels(RunFolder folder, List<BeamRun> runs, BeamRun gradients) {
        Figure starts = PROFILES.panel("Four starts");
        for (int i = 0; i < runs.size(); i++) {
            Start start = STARTS.get(i);
            starts.thin("", PROFILES.of(runs.get(i).model(0)), PROFILES.depths(), start.ink())
                    .line(start.name(), PROFILES.of(runs.get(i).result()), PROFILES.depths(), start.ink());
        }
        Png.write(
                folder,
                "models.png",
                starts,
                iterations("CG only", gradients),
                iterations("CG, then Gauss-Newton", runs.get(0)));
    }

    private static Figure iterations(String title, BeamRun run) {
        Figure figure = PROFILES.panel(title);
        for (int i = 1; i < run.iterations(); i++) {
            figure.thin(i == 1 ? "iterations" : "", PROFILES.of(run.model(i)), PROFILES.depths(), Ink.GREY);
        }
        return figure.line("start", PROFILES.of(run.model(0)), PROFILES.depths(), Ink.ORANGE)
                .line("result", PROFILES.of(run.result()), PROFILES.depths(), Ink.RED);
    }

    private static void drawPanels(RunFolder folder, BeamRun run, SyntheticLine line) {
        BeamStacking stacking = run.method().beams();
        BeamSlices slices = new BeamSlices(stacking, line.gathers()::get, 0);
        Grid grid = run.states().get(0).logVelocity();
        Medium truth = Medium.of(Grid.of(grid.along(), grid.down(), (x, z) -> StrictMath.log(velocity(x, z))));
        double midpoint = stacking.midpointOf(0);
        List<Figure> figures = new ArrayList<>();
        for (double slope : OFFSET_SLOPES) {
            TransformedPanel panel = new TransformedPanel(
                    new BeamCoordinates(2000, 0), slope, new Axis(121, -300, 5), new Axis(300, 0.1, 0.004));
            figures.add(panel.figure(slices)
                    .line("start", panel.curve(run.medium(0), midpoint), panel.taus(), Ink.ORANGE)
                    .line("result", panel.curve(run.medium(run.iterations()), midpoint), panel.taus(), Ink.RED)
                    .dashed("truth", panel.curve(truth, midpoint), panel.taus(), Ink.BLACK));
        }
        Png.write(
                folder,
                "gather.png",
                Figure.panel("The gather", "Offset (m)", "Time (s)")
                        .over(Raster.traces(line.gathers().get(0))));
        Png.write(folder, "beams.png", List.of(figures));
    }
}
