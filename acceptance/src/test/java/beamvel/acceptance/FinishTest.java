package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.job.Inputs;
import beamvel.config.Settings;
import beamvel.core.model.VelocityModel;
import beamvel.seismic.Survey;
import beamvel.seismic.VelocityReader;
import beamvel.storage.RunFolder;
import beamvel.synthetic.FaultedLine;
import beamvel.synthetic.ModelError;
import beamvel.synthetic.RandomLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** DSO from a beam run: it improves a faulted model, leaves others no worse, and says when it has returned the start. */
class FinishTest {
    @TempDir
    static Path scratch;

    private static Path line;
    private static Path beams;

    @BeforeAll
    static void invertTheBeams() {
        line = FaultedLine.write(scratch, true);
        beams = beamRun(line, "beams");
    }

    private static Path beamRun(Path input, String name, String... settings) {
        Product.run(command(
                        input, "beam2d", name, Stream.concat(Stream.of("output.image=false"), Arrays.stream(settings))))
                .expect(0);
        return scratch.resolve(name);
    }

    private static Object[] finish(Path input, Path start, String name, String... settings) {
        return command(input, "dso", name, Stream.concat(Stream.of("start.file=" + start), Arrays.stream(settings)));
    }

    private static Object[] command(Path input, String method, String name, Stream<String> settings) {
        return Stream.concat(
                        Stream.of("invert", input, "--method", method, "--out", scratch.resolve(name)),
                        settings.map(setting -> "--set=" + setting))
                .toArray();
    }

    private static VelocityModel modelOf(Path input, Path run) {
        try (Survey survey = Survey.open(List.of(input), Inputs.readOptions(Settings.NONE))) {
            return VelocityReader.read(run.resolve("velocity.sgy"), survey);
        }
    }

    private static ModelError errorOf(Path run) {
        return ModelError.of(modelOf(line, run), FaultedLine::velocity, FaultedLine.REGION);
    }

    @Test
    void theErrorUnderFaultsFallsByATenth() throws IOException {
        Product.Result result = Product.run(finish(line, beams, "finished")).expect(0);
        ModelError before = errorOf(beams);
        ModelError after = errorOf(scratch.resolve("finished"));

        assertTrue(after.velocity() < 0.9 * before.velocity(), before.text() + " became " + after.text());
        assertTrue(result.err().indexOf("min of processor time") < result.err().indexOf("iteration 1 "), result.err());
        assertTrue(result.out().startsWith("Verdict: ") && result.out().contains("moved the start"), result.out());
        for (String file :
                List.of("image.sgy", "image-gathers.sgy", "uncertainty.sgy", "reflectivity.sgy", "fit.png")) {
            assertTrue(Files.size(scratch.resolve("finished").resolve(file)) > 0, file);
        }
        String report = Files.readString(scratch.resolve("finished/report.html"));
        assertTrue(report.contains("Change from the start") && !report.contains("could not be drawn"));
    }

    /** Reflections of random sign on ray times: density can fit them, and velocity must not. */
    @Test
    void aGoodStartIsNotHarmedByTracesThatNoWaveEquationMade() {
        RandomLine random = new RandomLine(1026);
        Path input = random.model().write(new RunFolder(scratch), "kinematic.sgy");
        Path start = beamRun(input, "kinematic");
        Product.run(finish(input, start, "unharmed", "dso.iterations=6", "dso.highest-hz=52", "output.image=false"))
                .expect(0);
        ModelError before = ModelError.of(modelOf(input, start), random.truth(), random.region());
        ModelError after = ModelError.of(modelOf(input, scratch.resolve("unharmed")), random.truth(), random.region());

        assertTrue(
                after.velocity() <= before.velocity() + 0.3 && after.depth() <= before.depth() + 0.3,
                before.text() + " became " + after.text());
    }

    @Test
    void twoShotsCannotBeHeldOutSoTheStartIsReturned() throws IOException {
        Path born = Shared.path("surveys/born/survey.sgy");
        Path start = beamRun(born, "born");
        String summary = Product.run(finish(born, start, "returned", "dso.ricker-hz=15"))
                .expect(0)
                .out();
        assertTrue(summary.contains("The start is returned unchanged"), summary);
        assertEquals(-1, Files.mismatch(start.resolve("velocity.bin"), scratch.resolve("returned/velocity.bin")));
    }

    @Test
    void aPriorThatContradictsTheStartLeavesTheFinishDoubtfulToo() throws IOException {
        Path dip = Shared.path("surveys/dip/survey.sgy");
        Path prior = Files.writeString(scratch.resolve("fast.csv"), "depth_m,velocity_m_s\n0,3500\n3000,6000\n");
        Path start = beamRun(dip, "misled", "prior.file=" + prior);
        String summary = Product.run(finish(dip, start, "still-misled", "dso.shot-step=1000", "output.image=false"))
                .expect(0)
                .out();
        assertTrue(
                !summary.startsWith("Verdict: trusted") && summary.contains("prior.file contradicts the data"),
                summary);
    }

    @Test
    void theRealGathersKeepTheirStart() throws IOException {
        Path marine = Shared.path("field/marine/survey.su");
        Path start = beamRun(marine, "marine", "geometry.cmp-spacing=13.335");
        String summary = Product.run(finish(marine, start, "real", "geometry.cmp-spacing=13.335"))
                .expect(0)
                .out();
        assertTrue(summary.contains("The start is returned unchanged"), summary);
        assertEquals(-1, Files.mismatch(start.resolve("vrms.csv"), scratch.resolve("real/vrms.csv")));
    }

    @Test
    void aKillAndOtherThreadsAndKernelsChangeNoByte() throws IOException {
        String[] quick = {"dso.highest-hz=14", "dso.iterations=3"};
        assertTrue(
                Product.run(finish(line, beams, "calm", quick)).expect(0).out().contains("moved the start"));
        Product.killAt("iteration 1 ", finish(line, beams, "killed", quick));
        Product.execute(Product.command(
                        List.of("-Dbeamvel.scalar=true"), "resume", scratch.resolve("killed"), "--threads", 1))
                .expect(0);
        for (String name : List.of("velocity.sgy", "uncertainty.sgy", "image.sgy")) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            scratch.resolve("calm").resolve(name),
                            scratch.resolve("killed").resolve(name)),
                    name);
        }
    }

    @Test
    void aStartThatIsTooShortOrAnisotropicIsRefused() {
        String[] brief = {"trust.error-bars=false", "refine.beds=false", "refine.waveforms=false"};
        Path part = beamRun(line, "part", brief[0], brief[1], brief[2], "select.last-cdp=40");
        assertRefused("does not cover the line", part);
        assertRefused("anisotropic", beamRun(line, "vti", brief[0], brief[1], brief[2], "anisotropy.model=vti"));
    }

    private static void assertRefused(String cause, Path start) {
        String message = Product.run(finish(line, start, "refused")).expect(2).err();
        assertTrue(message.contains(cause), message);
        assertTrue(Files.notExists(scratch.resolve("refused")));
    }
}
