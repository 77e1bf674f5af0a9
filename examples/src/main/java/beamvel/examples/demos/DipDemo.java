package beamvel.examples.demos;

import beamvel.app.demo.Demo;
import beamvel.app.demo.DemoContext;
import beamvel.app.report.Figure;
import beamvel.app.report.Ink;
import beamvel.app.report.Png;
import beamvel.app.report.Raster;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.beam.Beam;
import beamvel.core.ray.Medium;
import beamvel.core.ray.RayPairs;
import beamvel.storage.RunFolder;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.Earth;
import beamvel.synthetic.SyntheticLine;
import beamvel.synthetic.WaveModelling;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The inversion in Biondi's operator paper: twelve gathers over a flat bed and one of 30°, fitted by one layered model. */
public final class DipDemo implements Demo {
    private static final double[] VELOCITIES = {2000, 2400, 2900};
    private static final double FLAT_BED = 250;
    private static final double CENTRE = 375;
    private static final double DEPTH_AT_CENTRE = 650;
    private static final double SLOPE = -1 / Math.sqrt(3);
    private static final Acquisition ACQUISITION =
            new Acquisition(new Axis(41, -150, 15), new Axis(30, 30, 30), new Axis(226, 0, 0.004), 28, false);
    private static final Profiles PROFILES = new Profiles(DipDemo::velocity, CENTRE, new Axis(151, 0, 5));

    @Override
    public String name() {
        return "dip";
    }

    @Override
    public String description() {
        return "Biondi's joint layered inversion of 12 gathers over a 30° bed";
    }

    private static double velocity(double x, double z) {
        return VELOCITIES[z < FLAT_BED ? 0 : z < DEPTH_AT_CENTRE + SLOPE * (x - CENTRE) ? 1 : 2];
    }

    @Override
    public void run(DemoContext context) {
        context.note("modelling " + ACQUISITION.shots().count() + " shots with the wave equation");
        SyntheticLine line = SyntheticLine.model(
                new WaveModelling(Earth.plain(DipDemo::velocity), ACQUISITION, 720, VELOCITIES[0], 60), ACQUISITION);
        Settings start = BeamRun.startingFrom(1800, 0.8);
        Path twelve = line.where(y -> y > 295 && y < 470).write(context.folder(), SURVEY);
        Path one = line.where(y -> Math.abs(y - CENTRE) < 1).write(context.folder(), "gather.sgy");
        BeamRun joint = BeamRun.of(context, "joint", "beam1d", twelve, start);
        BeamRun single = BeamRun.of(context, "single", "beam1d", one, start);

        RayPairs points = reflectionPoints(joint);
        int[] deep = IntStream.range(0, points.depths.length)
                .filter(i -> points.depths[i] > FLAT_BED + 80)
                .toArray();
        Function<double[], Double> onBed = values ->
                deep.length == 0 ? Double.NaN : Numbers.median(Numbers.tabulate(deep.length, i -> values[deep[i]]));
        context.print(Text.format("\nThe two upper layers have %.0f and %.0f m/s.", VELOCITIES[0], VELOCITIES[1]));
        for (BeamRun run : List.of(joint, single)) {
            double upper = PROFILES.meanOf(run.result(), 30, FLAT_BED - 30);
            double lower = PROFILES.meanOf(run.result(), FLAT_BED + 30, FLAT_BED + 180);
            context.print(Text.format(
                    "  %-7s %.0f m/s (%+.2f %%) and %.0f m/s (%+.2f %%)",
                    run.name(), upper, 100 * (upper / VELOCITIES[0] - 1), lower, 100 * (lower / VELOCITIES[1] - 1)));
        }
        context.print(Text.format(
                "The beams of the 30° bed dip %.1f°. They reflect at a depth of %.0f m, %.0f m up-dip of the gathers,"
                        + " under which the bed lies at %.0f m.",
                Math.toDegrees(StrictMath.atan(-onBed.apply(points.slopes))),
                onBed.apply(points.depths),
                onBed.apply(points.positions) - CENTRE,
                DEPTH_AT_CENTRE));
        draw(context.folder(), joint, single, points);
    }

    /** Where the strong beams that the result explains reflect. */
    private static RayPairs reflectionPoints(BeamRun run) {
        Medium medium = run.medium(run.iterations());
        List<Beam> beams = run.panels().stream()
                .flatMap(panel -> panel.beams().stream())
                .filter(beam -> beam.strength() > 0.5
                        && Math.abs(new RayPairs(medium, List.of(beam), null).residuals[0]) < 0.3 * beam.width())
                .toList();
        return new RayPairs(medium, beams, null);
    }

    private static void draw(RunFolder folder, BeamRun joint, BeamRun single, RayPairs points) {
        Axis along = new Axis(221, -100, 5);
        double[] result = PROFILES.of(joint.result());
        Raster truth = Raster.of(Grid.of(along, PROFILES.depth(), DipDemo::velocity), "Velocity (m/s)");
        Raster found = truth.showing(Grid.of(
                along, PROFILES.depth(), (x, z) -> result[PROFILES.depth().nearest(z)]));
        Png.write(
                folder,
                "sections.png",
                Figure.section("Truth", "Depth (m)", truth)
                        .dots("reflection points in the result", points.positions, points.depths, Ink.RED),
                Figure.section("Joint layered result", "Depth (m)", found));
        Png.write(
                folder,
                "profiles.png",
                PROFILES.panel("Under the middle gather")
                        .thin("start", PROFILES.of(joint.model(0)), PROFILES.depths(), Ink.GREY)
                        .line("one gather", PROFILES.of(single.result()), PROFILES.depths(), Ink.BLUE)
                        .line("twelve", result, PROFILES.depths(), Ink.RED));
    }
}
