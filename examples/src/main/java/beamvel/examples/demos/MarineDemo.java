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
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Streamer shots as they come off the boat, inverted with no option. */
public final class MarineDemo implements Demo {
    private static final double WELL_X = 1700;
    private static final int CHECK_SHOT_SPACING = 100;
    private static final int SHALLOWEST_CHECK_SHOT = 400;
    private static final int DEEPEST_CHECK_SHOT = 1400;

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
        context.folder().writeInput("well.csv", out -> out.write(checkShots(sea).getBytes(StandardCharsets.US_ASCII)));
        VelocityModel model = context.run("beam2d", survey, context.folder(), Settings.NONE)
                .model()
                .orElseThrow();
        context.print(
                Text.format("Water: %.0f m/s, against a true %.0f m/s.", model.column(0)[0], sea.waterVelocity()));
        context.print("Error against the true model: "
                + ModelError.of(model, sea::velocity, sea.region()).text() + ".");
    }

    /** The true vertical times in a well at the middle of the line, for the tutorial to tie. */
    private static String checkShots(MarineSurvey sea) {
        StringBuilder table = new StringBuilder("x,y,depth_m,one_way_time_s\n");
        double time = 0;
        for (int depth = 1; depth <= DEEPEST_CHECK_SHOT; depth++) {
            time += 1 / sea.velocity(WELL_X, depth - 0.5);
            if (depth >= SHALLOWEST_CHECK_SHOT && depth % CHECK_SHOT_SPACING == 0) {
                table.append(Text.format("%.0f,0,%d,%.4f\n", WELL_X, depth, time));
            }
        }
        return table.toString();
    }
}
