package beamvel.examples.demos;

import beamvel.app.demo.Demo;
import beamvel.app.demo.DemoContext;
import beamvel.app.report.Truth;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.Text;
import beamvel.core.model.VelocityModel;
import beamvel.synthetic.MarineSurvey;
import beamvel.synthetic.ModelError;
import java.nio.file.Path;

/** Streamer shots as they come off the boat, inverted with no option. */
public final class MarineDemo implements Demo {
    @Override
    public String name() {
        return "marine";
    }

    @Override
    public String description() {
        return "a raw streamer line over a slope and a canyon, with a bubble, ghosts, multiples and swell";
    }

    @Override
    public void run(DemoContext context) {
        MarineSurvey sea = new MarineSurvey(1, 140, 320);
        context.note("modelling the shots with the wave equation");
        Path survey = sea.model().write(context.folder(), SURVEY);
        Truth.write(context.folder(), Axis.covering(0, 3500, 25), Axis.covering(0, 1700, 10), sea::velocity);
        VelocityModel model = context.run("beam2d", survey, context.folder(), Settings.NONE)
                .model()
                .orElseThrow();
        context.print(
                Text.format("Water: %.0f m/s, against a true %.0f m/s.", model.column(0)[0], sea.waterVelocity()));
        context.print("Error against the true model: "
                + ModelError.of(model, sea::velocity, sea.region()).text() + ".");
    }
}
