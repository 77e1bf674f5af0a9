package beamvel.examples.demos;

import beamvel.app.demo.Demo;
import beamvel.app.demo.DemoContext;
import beamvel.app.dso.DsoJob;
import beamvel.app.job.Inputs;
import beamvel.app.report.Figure;
import beamvel.app.report.Ink;
import beamvel.app.report.Png;
import beamvel.app.report.Truth;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.dso.DifferentialSemblance;
import beamvel.core.model.VelocityModel;
import beamvel.seismic.Survey;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.Earth;
import beamvel.synthetic.ModelError;
import beamvel.synthetic.SyntheticLine;
import beamvel.synthetic.WaveModelling;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Symes and Kern's experiment: two shots over a layered earth, inverted from the velocity of water. */
public final class DsoDemo implements Demo {
    private static final Acquisition ACQUISITION =
            new Acquisition(new Axis(2, 3000, 100), new Axis(34, 150, 50), new Axis(501, 0, 0.004), 15, true);
    private static final double[] BEDS = {310, 420, 500, 630, 740, 820, 950, 1060, 1170, 1300, 1410, 1540};
    private static final double[] STRENGTHS = {2, -1.5, 2.5, 1.5, -2, 2, -2.5, 2, 2.5, -3, 2, 2.5};
    private static final ModelError.Region REGION = new ModelError.Region(3500, 3500, 100, 1300, 50);
    private static final Axis DEPTHS = new Axis(171, 0, 10);
    private static final Axis FACTORS = new Axis(41, 0.8, 0.01);

    /** The modeller puts sources and receivers one cell down. */
    private static final Settings SETTINGS = Settings.NONE.withAll(Map.of(
            "dso.ricker-hz", "15",
            "dso.layered", "true",
            "dso.source-depth", "12.5",
            "dso.receiver-depth", "12.5",
            "start.velocity", "1500",
            "start.gradient", "0"));

    @Override
    public String name() {
        return "dso";
    }

    @Override
    public String description() {
        return "Symes and Kern's two shots, and why least squares fails where differential semblance does not";
    }

    private static double velocity(double x, double z) {
        return 1500 + 0.25 * z + 450 * Numbers.ramp(z, 100, 1200);
    }

    /** Beds of a few per cent keep the multiples weak, so the full wave equation gives almost only primaries. */
    private static double texture(double x, double z) {
        double sum = 0;
        for (int bed = 0; bed < BEDS.length; bed++) {
            sum += STRENGTHS[bed] / 100 * Earth.thinBed(z - BEDS[bed], 12);
        }
        return sum;
    }

    @Override
    public void run(DemoContext context) {
        context.note("modelling two shots with the wave equation");
        Earth earth = new Earth(DsoDemo::velocity, DsoDemo::texture);
        Path survey = SyntheticLine.model(new WaveModelling(earth, ACQUISITION, 2000, 1500, 200), ACQUISITION)
                .write(context.folder(), SURVEY);
        Truth.write(context.folder(), new Axis(41, 3000, 25), DEPTHS, DsoDemo::velocity);
        VelocityModel model =
                context.run("dso", survey, context.folder(), SETTINGS).model().orElseThrow();
        context.note("scanning both objectives from 0.8 to 1.2 times the true velocity");
        ObjectiveScan scan = scan(survey);
        Png.write(
                context.folder(),
                "scan.png",
                profile(model),
                graph("Differential semblance", scan, scan.semblance()),
                graph("Least squares", scan, scan.leastSquares()));
        context.print("Error against the true model: "
                + ModelError.of(model, DsoDemo::velocity, REGION).text() + ".");
        context.print(Text.format(
                "Minima within 20 %% of the true velocity: %d for differential semblance, %d for least squares. See scan.png.",
                ObjectiveScan.minima(scan.semblance()), ObjectiveScan.minima(scan.leastSquares())));
    }

    private static ObjectiveScan scan(Path file) {
        try (Survey survey = Survey.open(List.of(file), Inputs.readOptions(SETTINGS))) {
            DsoJob job = new DsoJob();
            DifferentialSemblance method = job.plan(survey, SETTINGS);
            int firstBand = 1;
            return ObjectiveScan.of(method, firstBand, job.gathers(survey, method), DsoDemo::velocity, FACTORS);
        }
    }

    private static Figure profile(VelocityModel model) {
        double[] depths = Figure.values(DEPTHS);
        double[] found = new Profiles(DsoDemo::velocity, REGION.left(), DEPTHS).of(model);
        return Figure.panel("Velocity", "Velocity (m/s)", "Depth (m)")
                .thin("start", Numbers.tabulate(depths.length, k -> 1500), depths, Ink.BLACK)
                .dashed("truth", Numbers.tabulate(depths.length, k -> velocity(0, depths[k])), depths, Ink.BLACK)
                .line("result", found, depths, Ink.RED);
    }

    private static Figure graph(String title, ObjectiveScan scan, double[] values) {
        return Figure.graph(title, "Velocity / true velocity", "Objective").line("", scan.factors(), values, Ink.RED);
    }
}
