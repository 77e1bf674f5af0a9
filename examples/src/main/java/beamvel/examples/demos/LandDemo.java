package beamvel.examples.demos;

import beamvel.app.demo.Demo;
import beamvel.app.demo.DemoContext;
import beamvel.app.report.Truth;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.model.VelocityModel;
import beamvel.core.refraction.LandLine;
import beamvel.seismic.ReadOptions;
import beamvel.seismic.Survey;
import beamvel.synthetic.HillyEarth;
import beamvel.synthetic.LandSurvey;
import java.nio.file.Path;
import java.util.List;

/** Raw shots over hills and weathering, with all that spoils a land line. */
public final class LandDemo implements Demo {
    private static final HillyEarth EARTH = new HillyEarth(1400, 2000, 0.06, 0.016, 0.7);
    private static final LandSurvey SHOTS = LandSurvey.over(EARTH, 3, 1);

    @Override
    public String name() {
        return "land";
    }

    @Override
    public String description() {
        return "raw shots over hills and weathering, with ground roll, hum and bad channels";
    }

    @Override
    public void run(DemoContext context) {
        context.note("modelling " + SHOTS.shots().count() + " shots from their ray times");
        Path survey = SHOTS.shoot().write(context.folder(), SURVEY);
        double datum;
        try (Survey line = Survey.open(List.of(survey), ReadOptions.NONE)) {
            datum = LandLine.of(line.line(), line.sources(), line.receivers())
                    .ground()
                    .datum();
        }
        Truth.write(
                context.folder(),
                Axis.covering(0, SHOTS.receivers().last(), 25),
                Axis.covering(0, 1700, 10),
                (x, z) -> EARTH.velocityAt(x, z + EARTH.top() - datum));
        VelocityModel model = context.run("beam2d", survey, context.folder(), Settings.NONE)
                .model()
                .orElseThrow();
        context.print("Error against the true model, under the weathering: "
                + SHOTS.errorOf(model, datum).text() + ".");
    }
}
