package beamvel.examples.demos;

import beamvel.app.demo.Demo;
import beamvel.app.demo.DemoContext;
import beamvel.app.report.Figure;
import beamvel.app.report.Ink;
import beamvel.app.report.Png;
import beamvel.config.CrsKeys;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.storage.RunFolder;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.Dome;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The CRS paper's experiment: 61 shots of 30 traces over one smooth reflector under 2500 m/s. */
public final class CrsDemo implements Demo {
    public static final Dome DOME = new Dome(2500, 400, 1800, 1200);
    public static final Acquisition ACQUISITION =
            new Acquisition(new Axis(61, 0, 10), new Axis(30, 0, 20), new Axis(229, 0, 0.004), 25, false);
    public static final double NOISE = 0.2;

    /** The midpoints that have a shot, and at least two thirds of the full fold. */
    public static final double FIRST = 200;

    public static final double LAST = 600;

    @Override
    public String name() {
        return "crs";
    }

    @Override
    public String description() {
        return "the CRS paper's dome, with and without 20 % noise, against its analytic parameters";
    }

    @Override
    public void run(DemoContext context) {
        Path clean = DOME.record(ACQUISITION, 0, 1).write(context.folder(), "clean.sgy");
        Path noisy = DOME.record(ACQUISITION, NOISE, 1).write(context.folder(), SURVEY);
        DomeFit cleanPaper = fit(context, clean, "paper", "clean-paper");
        DomeFit cleanFull = fit(context, clean, "full", "clean-full");
        DomeFit noisyPaper = fit(context, noisy, "paper", "noisy-paper");
        DomeFit noisyFull = fit(context, noisy, "full", "");
        Png.write(
                context.folder(),
                "parameters.png",
                List.of(figures("no noise", cleanPaper, cleanFull), figures("20 % noise", noisyPaper, noisyFull)));
        context.print("RMS errors along the reflector, drawn in parameters.png:");
        context.print("  no noise,   the paper's scheme: " + cleanPaper.text());
        context.print("  no noise,   the full scheme:    " + cleanFull.text());
        context.print("  20 % noise, the paper's scheme: " + noisyPaper.text());
        context.print("  20 % noise, the full scheme:    " + noisyFull.text());
    }

    private static DomeFit fit(DemoContext context, Path survey, String scheme, String subfolder) {
        Path folder = context.folder().path().resolve(subfolder);
        Settings settings = Settings.NONE
                .with(CrsKeys.V0.name(), Text.number(DOME.velocity()))
                .with(CrsKeys.SCHEME.name(), scheme);
        context.run("crs", survey, new RunFolder(folder), settings);
        return DomeFit.read(folder, DOME, FIRST, LAST);
    }

    private static List<Figure> figures(String data, DomeFit paper, DomeFit full) {
        double[] xs = full.positions();
        return List.of(
                figure("Angle, " + data, "Degrees", xs, DOME::angle, 1, paper.beta(), full.beta()),
                figure("K_NIP, " + data, "1/km", xs, DOME::nipCurvature, 1e3, paper.knip(), full.knip()),
                figure("K_N, " + data, "1/km", xs, DOME::normalCurvature, 1e3, paper.kn(), full.kn()));
    }

    private static Figure figure(
            String title,
            String unit,
            double[] xs,
            DoubleUnaryOperator truth,
            double scale,
            double[] paper,
            double[] full) {
        return Figure.graph(title, "Position (m)", unit)
                .dots("Paper", xs, Numbers.times(scale, paper), Ink.ORANGE)
                .dots("Full", xs, Numbers.times(scale, full), Ink.BLUE)
                .line(
                        "True",
                        xs,
                        Numbers.times(scale, Arrays.stream(xs).map(truth).toArray()),
                        Ink.BLACK);
    }
}
