package beamvel.examples.demos;

import beamvel.app.demo.Demo;
import beamvel.app.demo.DemoContext;
import beamvel.app.report.Truth;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.model.VelocityModel;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.Earth;
import beamvel.synthetic.ModelError;
import beamvel.synthetic.SyntheticLine;
import beamvel.synthetic.WaveModelling;
import java.nio.file.Path;

/** The first thing to try: folded beds, a lateral gradient and a slow lens, modelled with the wave equation. */
public final class LineDemo implements Demo {
    private static final double[] BEDS = {240, 430, 600, 790, 950, 1130, 1290, 1480};
    private static final double[] STEPS = {0.09, 0.05, 0.06, -0.05, 0.10, 0.05, 0.06, 0.05};
    private static final Acquisition ACQUISITION =
            new Acquisition(new Axis(81, 0, 50), new Axis(36, 50, 50), new Axis(451, 0, 0.004), 20, false);
    private static final ModelError.Region REGION = new ModelError.Region(1100, 3800, 100, 1400, 50);

    @Override
    public String name() {
        return "line";
    }

    @Override
    public String description() {
        return "a 2-D line over folded beds and a slow lens, with noise";
    }

    static double velocity(double x, double z) {
        double lift = 1 - 0.14 * Earth.lens(x - 2900, 0, 800, 1) + 2e-5 * (x - 2500);
        double velocity = 1700 + 0.03 * x + 0.12 * z;
        for (int bed = 0; bed < BEDS.length && z > BEDS[bed] * lift; bed++) {
            velocity *= 1 + STEPS[bed];
        }
        return velocity * (1 - 0.1 * Earth.lens(x - 1900, z - 520, 260, 90));
    }

    @Override
    public void run(DemoContext context) {
        context.note("modelling " + ACQUISITION.shots().count() + " shots with the wave equation");
        Path survey = SyntheticLine.model(
                        new WaveModelling(Earth.plain(LineDemo::velocity), ACQUISITION, 1700, 1650, 200), ACQUISITION)
                .withNoise(0.5, ACQUISITION.frequency(), 1)
                .write(context.folder(), SURVEY);
        Truth.write(context.folder(), Axis.covering(0, 5000, 25), Axis.covering(0, 1700, 10), LineDemo::velocity);
        VelocityModel model = context.run("beam2d", survey, context.folder(), Settings.NONE)
                .model()
                .orElseThrow();
        context.print("Error against the true model: "
                + ModelError.of(model, LineDemo::velocity, REGION).text() + ".");
    }
}
