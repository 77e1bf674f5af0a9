package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.job.Inputs;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.model.VelocityModel;
import beamvel.seismic.Survey;
import beamvel.seismic.VelocityReader;
import beamvel.synthetic.LateralLine;
import beamvel.synthetic.ModelError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DsoJobTest {
    @TempDir
    static Path scratch;

    private static Path line;

    private static final String SHORT_SPAN = "too little for a 2-D model";

    /** Four shots in a low band, for the tests that need no accuracy. */
    private static final String[] QUICK = {
        "dso.first-shot=4", "dso.last-shot=7", "dso.highest-hz=12", "dso.iterations=2"
    };

    @org.junit.jupiter.api.BeforeAll
    static void model() {
        line = LateralLine.write(scratch, 100);
    }

    private static Object[] command(Path input, String run, List<String> settings, String... more) {
        return Stream.concat(
                        Stream.of("invert", input, "--method", "dso", "--out", scratch.resolve(run)),
                        Stream.concat(settings.stream(), Arrays.stream(more)).flatMap(text -> Stream.of("--set", text)))
                .toArray();
    }

    private static VelocityModel modelOf(String run) {
        try (Survey survey = Survey.open(List.of(line), Inputs.readOptions(Settings.NONE))) {
            return VelocityReader.read(scratch.resolve(run).resolve("velocity.sgy"), survey);
        }
    }

    @Test
    void theReferenceSurveyMeetsItsTarget() {
        List<String> settings =
                List.of("dso.ricker-hz=15", "dso.layered=true", "start.velocity=1500", "start.gradient=0");
        String summary = Product.run(command(Shared.path("surveys/born/survey.sgy"), "born", settings))
                .expect(0)
                .out();
        assertFalse(summary.contains(SHORT_SPAN), summary);
        String score = Shared.score("born", scratch.resolve("born"));
        assertTrue(Product.number(score, "velocity_error_pct") <= 1.5, score);
        assertTrue(Product.number(score, "depth_error_pct") <= 1.0, score);
    }

    @Test
    void lateralChangeFromFullWaveDataHalvesTheError() {
        String summary = Product.run(
                        command(line, "lateral", LateralLine.SETTINGS, "dso.highest-hz=18", "dso.iterations=5"))
                .expect(0)
                .out();
        assertFalse(summary.contains(SHORT_SPAN), summary);
        Axis depth = new Axis(150, 0, 10);
        VelocityModel start = new VelocityModel(
                new double[] {0}, depth, i -> Numbers.tabulate(depth.count(), k -> LateralLine.start(depth.at(k))));
        ModelError before = ModelError.of(start, LateralLine::velocity, LateralLine.REGION);
        ModelError after = ModelError.of(modelOf("lateral"), LateralLine::velocity, LateralLine.REGION);
        assertTrue(after.velocity() < before.velocity() / 2, before.text() + " became " + after.text());
    }

    @Test
    void shotsThatSpanLittleOfASpreadWarnOfTheirModel() {
        String summary = Product.run(command(
                        line,
                        "short",
                        LateralLine.SETTINGS,
                        "dso.first-shot=4",
                        "dso.last-shot=7",
                        "dso.highest-hz=12",
                        "run.max-iterations=0"))
                .expect(0)
                .out();
        assertTrue(summary.contains("only 300 m, " + SHORT_SPAN) && summary.contains("over 667 m"), summary);
    }

    @Test
    void killsThreadsAndKernelsChangeNoByte() throws IOException {
        String progress = Product.run(command(line, "calm", LateralLine.SETTINGS, QUICK))
                .expect(0)
                .err();
        assertTrue(progress.contains(" MB") && progress.contains("min of processor time"), progress);
        String report = Files.readString(scratch.resolve("calm/report.html"));
        assertTrue(report.contains("Image gathers") && report.contains("Fit to the data"));

        Product.killAt("iteration 1 ", command(line, "killed", LateralLine.SETTINGS, QUICK));
        Product.execute(Product.command(
                        List.of("-Dbeamvel.scalar=true"), "resume", scratch.resolve("killed"), "--threads", 1))
                .expect(0);
        for (String name : List.of("velocity.sgy", "reflectivity.sgy", "reflectivity-stack.sgy")) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            scratch.resolve("calm").resolve(name),
                            scratch.resolve("killed").resolve(name)),
                    name);
        }
    }

    @Test
    void aWaveletFileActsAsItsRickerAndARunCanStartAnother() throws IOException {
        StringBuilder table = new StringBuilder("time_s,amplitude\n");
        for (int i = -60; i <= 60; i++) {
            double phase = Numbers.square(Math.PI * 12 * i * 0.002);
            table.append(Text.format("%.3f,%.6f%n", i * 0.002, 50 * (1 - 2 * phase) * Math.exp(-phase)));
        }
        Path wavelet = Files.writeString(scratch.resolve("source.csv"), table);
        List<String> depths = LateralLine.SETTINGS.subList(1, 3);
        List<String> fromFile = new ArrayList<>(LateralLine.SETTINGS);
        fromFile.set(0, "dso.wavelet=" + wavelet);
        List<String> brief = Stream.concat(Arrays.stream(QUICK), Stream.of("run.max-iterations=1"))
                .toList();
        assertTrue(Product.run(command(line, "file", brief, fromFile.toArray(String[]::new)))
                .expect(0)
                .out()
                .contains("has not converged"));
        Product.run(command(line, "ricker", brief, LateralLine.SETTINGS.toArray(String[]::new)))
                .expect(0);
        assertTrue(Math.abs(velocityAt("ricker") - LateralLine.start(400)) > 10, "the iteration changed nothing");
        assertEquals(velocityAt("ricker"), velocityAt("file"), 3);

        Product.run(command(
                        line,
                        "again",
                        depths,
                        "dso.ricker-hz=12",
                        "run.max-iterations=0",
                        "start.file=" + scratch.resolve("ricker")))
                .expect(0);
        assertEquals(velocityAt("ricker"), velocityAt("again"), 3);
    }

    private static double velocityAt(String run) {
        VelocityModel model = modelOf(run);
        return Numbers.interpolate(model.columnAt(800), model.depth().indexOf(400));
    }

    private static void assertRefused(String cause, List<String> settings, String... more) {
        String message =
                Product.run(command(line, "refused", settings, more)).expect(2).err();
        assertTrue(message.contains(cause), message);
        assertTrue(Files.notExists(scratch.resolve("refused")));
    }

    @Test
    void whatCannotWorkIsRefusedWithItsCause() throws IOException {
        List<String> usual = LateralLine.SETTINGS;
        assertRefused("no source is given", usual.subList(1, usual.size()));
        assertRefused("dso.source-depth", usual.subList(0, 1));
        assertRefused("only one of the 14 shots", usual, "dso.last-shot=1");
        assertRefused("midpoints in common", usual, "dso.shot-step=7");
        assertRefused("MB of memory", usual, "dso.slowest=50", "dso.fastest=20000", "dso.highest-hz=40");
        assertRefused("nothing is left", usual, "dso.mute-delay=5");
        assertRefused("not inside the bounds", usual, "dso.fastest=1800");
        Path uneven = Files.writeString(scratch.resolve("uneven.csv"), "time_s,amplitude\n0,0\n0.004,1\n0.02,0\n");
        assertRefused("two sources", usual, "dso.wavelet=" + uneven);
        assertRefused("line 3", usual.subList(1, usual.size()), "dso.wavelet=" + uneven);
    }
}
