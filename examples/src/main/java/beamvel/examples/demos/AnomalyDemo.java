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
import beamvel.core.beam.Beam;
import beamvel.core.beam.BeamPanel;
import beamvel.core.beam.BeamStacking;
import beamvel.core.model.VelocityModel;
import beamvel.core.work.PlainLoop;
import beamvel.storage.RunFolder;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.Earth;
import beamvel.synthetic.ModelError;
import beamvel.synthetic.SyntheticLine;
import beamvel.synthetic.WaveModelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The experiment of Biondi's results paper: a fast Gaussian anomaly, seen only in the reflection of one 20° bed. */
public final class AnomalyDemo implements Demo {
    private static final double BACKGROUND = 2500;
    private static final double PEAK = 300;
    private static final double CENTRE_X = 2300;
    private static final double CENTRE_Z = 700;
    /** The standard deviation. The paper gives neither this nor the depth of the bed. */
    private static final double WIDTH = 180;

    private static final double DIP = Math.toRadians(20);
    static final BedRays BED =
            new BedRays(AnomalyDemo::velocity, 1500 + CENTRE_X * StrictMath.tan(DIP), -StrictMath.tan(DIP));
    static final BeamCoordinates COORDINATES = new BeamCoordinates(BACKGROUND, -2 * StrictMath.sin(DIP) / BACKGROUND);
    /** The paper's six slopes, 0.04 to 0.095 s/km per full offset. */
    private static final Axis OFFSET_SLOPES = new Axis(6, 0.08e-3, 0.022e-3);

    /** Those of them whose measured offsets are drawn. */
    private static final Set<Integer> OVERLAID = Set.of(2, 5);

    private static final Acquisition ACQUISITION =
            new Acquisition(new Axis(77, 160, 40), new Axis(38, 40, 40), new Axis(441, 0, 0.004), 16, false);
    private static final double FIRST_MIDPOINT = 900;
    private static final double LAST_MIDPOINT = 3220;
    private static final ModelError.Region REGION = new ModelError.Region(1600, 3000, 100, 1000, 50);
    private static final Axis ALONG = new Axis(161, 1500, 10);
    private static final Axis DOWN = new Axis(116, 0, 10);
    private static final List<Ink> INKS = List.of(Ink.BLUE, Ink.GREEN, Ink.RED, Ink.ORANGE, Ink.PURPLE, Ink.BLACK);

    @Override
    public String name() {
        return "anomaly";
    }

    @Override
    public String description() {
        return "Biondi's Gaussian anomaly above a 20° bed, from picks and without them";
    }

    private static double velocity(double x, double z) {
        return BACKGROUND + PEAK * Earth.lens(x - CENTRE_X, z - CENTRE_Z, WIDTH, WIDTH);
    }

    @Override
    public void run(DemoContext context) {
        context.note("modelling " + ACQUISITION.shots().count() + " shots with the wave equation");
        Earth earth = Earth.plain((x, z) -> z < BED.depthAt(x) ? velocity(x, z) : 3000);
        SyntheticLine line = SyntheticLine.model(
                        new WaveModelling(earth, ACQUISITION, 1950, BACKGROUND, 200), ACQUISITION)
                .where(y -> y >= FIRST_MIDPOINT && y <= LAST_MIDPOINT);
        Path survey = line.write(context.folder(), SURVEY);
        List<List<Beam>> traced = IntStream.range(0, OFFSET_SLOPES.count())
                .mapToObj(i -> trace(OFFSET_SLOPES.at(i)))
                .toList();
        Settings known = BeamRun.startingFrom(BACKGROUND, 0).with(BeamKeys.HOLD_TREND.name(), "true");
        Settings exact = known.with(
                BeamKeys.PICKS_FILE.name(), writePicks(context.folder(), traced).toString());
        BeamRun fromRays = BeamRun.of(context, "traced-picks", "picks", survey, exact);
        BeamRun unpicked = BeamRun.of(context, "no-picks", "beam2d", survey, known);
        List<BeamRun> runs = List.of(fromRays, BeamRun.of(context, "panel-picks", "picks", survey, known), unpicked);

        compareOffsets(context, traced, densePanels(unpicked.method().beams(), line));
        Map<String, VelocityModel> models = new LinkedHashMap<>();
        models.put("first iteration", fromRays.model(1));
        runs.forEach(run -> models.put(run.name(), run.result()));
        compareModels(context, models);
        int[] openings = unpicked.openings();
        OptimiserComparison.report(
                context, unpicked, openings[0], openings[openings.length / 2], openings[openings.length - 1]);
    }

    /** The bed's beams of one slope, at about every midpoint. */
    static List<Beam> trace(double offsetSlope) {
        return Arrays.stream(Figure.values(new Axis(130, 1400, 20)))
                .mapToObj(x -> BED.beam(x, offsetSlope))
                .filter(beam -> beam.midpoint() >= FIRST_MIDPOINT && beam.midpoint() <= LAST_MIDPOINT)
                .toList();
    }

    /** The inversion's own beams, under every third midpoint: more closely than it needs them. */
    private static List<BeamPanel> densePanels(BeamStacking stacking, SyntheticLine line) {
        int[] centres = stacking.line().spread(stacking.line().count() / 3);
        return PlainLoop.stack(new BeamStacking(stacking.line(), stacking.design(), centres), line.gathers()::get);
    }

    private static Path writePicks(RunFolder folder, List<List<Beam>> traced) {
        String name = "traced-picks.csv";
        folder.writeText(
                name,
                traced.stream()
                        .flatMap(List::stream)
                        .map(beam -> Text.format(
                                "%.3f,%.3f,%.6f,%.6f,%.6f\n",
                                beam.midpoint(),
                                beam.halfOffset(),
                                beam.time(),
                                1e3 * beam.midpointSlope(),
                                1e3 * beam.offsetSlope()))
                        .collect(Collectors.joining(
                                "", "x_m,half_offset_m,time_s,midpoint_slope_s_km,offset_slope_s_km\n", "")));
        return folder.path().resolve(name).toAbsolutePath();
    }

    private static void compareOffsets(DemoContext context, List<List<Beam>> traced, List<BeamPanel> panels) {
        context.print("\nBeam stacks against rays in the true model (RMS):");
        Figure all = Figure.alongLine("Ray-traced, by p_h in s/km", "Transformed offset (m)");
        Figure offsets = Figure.alongLine("Ray-traced (lines) and measured (dots)", "Transformed offset (m)");
        Figure times = Figure.alongLine("Their travel times", "Time (s)");
        for (int i = 0; i < traced.size(); i++) {
            OffsetCurves curves = OffsetCurves.of(COORDINATES, traced.get(i), panels);
            String slope = Text.format("%.3f", 1e3 * OFFSET_SLOPES.at(i));
            context.print(Text.format(
                    "  p_h %s s/km, %d midpoints: rays move the offset by %.0f m and beams by %.0f %% of that;"
                            + " they differ by %.1f m and %.1f ms",
                    slope,
                    curves.measured().size(),
                    curves.signal(),
                    100 * curves.gain(),
                    curves.misfit(curves::xi),
                    1e3 * curves.misfit(Beam::time)));
            Ink ink = INKS.get(i);
            all.line(slope, midpoints(curves.traced()), OffsetCurves.values(curves.traced(), curves::xi), ink);
            if (OVERLAID.contains(i)) {
                overlay(offsets, slope, curves, curves::xi, ink);
                overlay(times, slope, curves, Beam::time, ink);
            }
        }
        Png.write(context.folder(), "offsets.png", List.of(List.of(all), List.of(offsets), List.of(times)));
    }

    private static void overlay(
            Figure figure, String name, OffsetCurves curves, ToDoubleFunction<Beam> field, Ink ink) {
        figure.line(name, midpoints(curves.traced()), OffsetCurves.values(curves.traced(), field), ink)
                .dots("", midpoints(curves.measured()), OffsetCurves.values(curves.measured(), field), ink);
    }

    private static double[] midpoints(List<Beam> beams) {
        return OffsetCurves.values(beams, Beam::midpoint);
    }

    private static void compareModels(DemoContext context, Map<String, VelocityModel> models) {
        context.print("The anomaly as found; the first iteration is that of traced-picks:");
        Grid truth = Grid.of(ALONG, DOWN, (x, z) -> velocity(x, z) - BACKGROUND);
        Raster colours = Raster.signed(truth, "Anomaly (m/s)");
        Figure cut = Figure.alongLine(Text.format("At a depth of %.0f m", CENTRE_Z), "Anomaly (m/s)")
                .dashed("truth", Figure.values(ALONG), throughCentre(truth), Ink.BLACK);
        List<Figure> sections = new ArrayList<>();
        models.forEach((name, model) -> {
            Grid found = anomalyIn(model);
            double[] values = found.values();
            int peak = IntStream.range(0, values.length).reduce(0, (a, b) -> values[b] > values[a] ? b : a);
            double x = ALONG.at(Math.floorDiv(peak, DOWN.count()));
            double z = DOWN.at(peak % DOWN.count());
            context.print(Text.format(
                    "  %-15s peak %.0f %% at depth %.0f m, %.0f m from the centre; side lobe %.0f %%; %s",
                    name,
                    100 * values[peak] / PEAK,
                    z,
                    StrictMath.hypot(x - CENTRE_X, z - CENTRE_Z),
                    100 * Arrays.stream(values).min().orElseThrow() / PEAK,
                    ModelError.of(model, AnomalyDemo::velocity, REGION).text()));
            cut.line(name, Figure.values(ALONG), throughCentre(found), INKS.get(sections.size()));
            sections.add(Figure.section(name, "Depth (m)", colours.showing(found))
                    .dots("", new double[] {CENTRE_X}, new double[] {CENTRE_Z}, Ink.BLACK));
        });
        Png.write(
                context.folder(),
                "models.png",
                List.of(
                        sections.subList(0, 2),
                        sections.subList(2, 4),
                        List.of(Figure.section("truth", "Depth (m)", colours), cut)));
    }

    private static Grid anomalyIn(VelocityModel model) {
        return new Grid(
                        ALONG,
                        DOWN,
                        Numbers.concatenate(Arrays.stream(Figure.values(ALONG))
                                .mapToObj(x -> new Profiles(AnomalyDemo::velocity, x, DOWN).of(model))
                                .toList()))
                .map(velocity -> velocity - BACKGROUND);
    }

    private static double[] throughCentre(Grid grid) {
        return Numbers.tabulate(ALONG.count(), i -> grid.sample(ALONG.at(i), CENTRE_Z));
    }
}
