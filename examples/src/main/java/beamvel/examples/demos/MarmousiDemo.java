package beamvel.examples.demos;

import beamvel.app.demo.Demo;
import beamvel.app.demo.DemoContext;
import beamvel.app.job.JobKind;
import beamvel.app.job.RunView;
import beamvel.app.job.StoredRun;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.core.Grid;
import beamvel.core.Text;
import beamvel.core.model.VelocityModel;
import beamvel.core.velan.RmsField;
import beamvel.core.velan.ScanPanel;
import beamvel.core.work.Stage;
import beamvel.seismic.SeismicFile;
import beamvel.storage.RunFolder;
import beamvel.synthetic.ModelError;
import beamvel.synthetic.ModelError.Region;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The hard case: faults, steep dips and velocity that changes by half within a cable's length. */
public final class MarmousiDemo implements Demo {
    /** Holds the fingerprint of the model that the survey was made from. */
    private static final String SOURCE = "survey.source";

    /** About half a wavelength, in metres. */
    private static final double SMOOTHING = 100;

    /** The stretch of the line that has full fold. */
    private static final List<Part> PARTS = List.of(
            new Part("gentle dips", 1300, 3500),
            new Part("first faults", 3500, 5000),
            new Part("steep faults", 5000, 7600));

    private static final double[] DEPTHS = {100, 800, 1600, 2400};

    private record Part(String name, double left, double right) {}

    @Override
    public String name() {
        return "marmousi";
    }

    @Override
    public String description() {
        return "the Marmousi model, from FILE, beside Dix's formula; takes minutes";
    }

    @Override
    public void run(DemoContext context) {
        Path file = context.argument()
                .orElseThrow(() ->
                        new BadInputException("demo marmousi needs the model's file after its name.", Marmousi.CURE));
        Grid truth = Marmousi.read(file);
        Path survey = survey(context, file, truth);
        VelocityModel found = context.run("beam2d", survey, context.folder(), Settings.NONE)
                .model()
                .orElseThrow();
        VelocityModel start = StoredRun.read(context.folder(), MarmousiDemo::start);
        RunFolder scan = new RunFolder(context.folder().path().resolve("velan"));
        context.run("velan", survey, scan, Settings.NONE);
        VelocityModel dix = StoredRun.read(scan, MarmousiDemo::dix);
        printErrors(context, truth, List.of(start, dix, found));
    }

    /** Modelling takes longer than the rest, so a survey of the same model is used again. */
    private static Path survey(DemoContext context, Path file, Grid truth) {
        Path survey = context.folder().path().resolve(SURVEY);
        String fingerprint = SeismicFile.fingerprint(file);
        if (!Files.exists(survey)) {
            context.note("modelling " + Marmousi.ACQUISITION.shots().count() + " shots with the wave equation");
            context.folder().writeText(SOURCE, fingerprint);
            return Marmousi.survey(truth).write(context.folder(), SURVEY);
        }
        if (!holds(survey.resolveSibling(SOURCE), fingerprint)) {
            throw new BadInputException(
                    survey + " was not made from " + file + ".", "Choose another folder with --out.");
        }
        return survey;
    }

    private static boolean holds(Path file, String text) {
        try {
            return Files.readString(file).equals(text);
        } catch (IOException absent) {
            return false;
        }
    }

    private static <M extends Record & Stage<?>> VelocityModel start(JobKind<M> kind, RunView<M> run) {
        return kind.model(run, 0).orElseThrow();
    }

    private static <M extends Record & Stage<?>> VelocityModel dix(JobKind<M> kind, RunView<M> run) {
        return new RmsField(IntStream.range(0, run.method().stacking().panelCount())
                        .mapToObj(panel ->
                                run.store().panel(panel, ScanPanel.class).picks())
                        .flatMap(List::stream)
                        .toList())
                .dix(run.survey().line().positions());
    }

    private static void printErrors(DemoContext context, Grid truth, List<VelocityModel> models) {
        context.print(Text.format(
                "RMS velocity error in %%, with the truth and each model smoothed by %.0f m in depth:", SMOOTHING));
        context.print(
                Text.format("%-13s %11s %11s %7s %7s %7s", "region", "x (m)", "depth (m)", "start", "Dix", "beam2d"));
        for (Part part : PARTS) {
            for (int k = 1; k < DEPTHS.length; k++) {
                context.print(row(part, DEPTHS[k - 1], DEPTHS[k], truth, models));
            }
        }
        Part all =
                new Part("all", PARTS.get(0).left(), PARTS.get(PARTS.size() - 1).right());
        context.print(row(all, DEPTHS[0], DEPTHS[DEPTHS.length - 1], truth, models));
    }

    private static String row(Part part, double top, double bottom, Grid truth, List<VelocityModel> models) {
        Region region = new Region(part.left(), part.right(), top, bottom, SMOOTHING);
        return Text.format("%-13s %11s %11s", part.name(), range(part.left(), part.right()), range(top, bottom))
                + models.stream()
                        .map(model -> Text.format(
                                " %7.1f",
                                ModelError.of(model, truth::sample, region).velocity()))
                        .collect(Collectors.joining());
    }

    private static String range(double from, double to) {
        return Text.format("%.0f-%.0f", from, to);
    }
}
