package beamvel.acceptance.input;

import static beamvel.acceptance.input.Reader.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import beamvel.acceptance.Product;
import beamvel.acceptance.Shared;
import beamvel.acceptance.SmallLine;
import beamvel.api.Model;
import beamvel.core.BadInputException;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityModel;
import beamvel.seismic.Survey;
import beamvel.seismic.VelocityReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other programs, and the product itself, read what a run writes. The survey is a diagonal line in feet. */
class OutputFilesTest {
    private static final double FOOT = 0.3048;

    @TempDir
    static Path scratch;

    private static Path input;
    private static Path run;

    @BeforeAll
    static void invert() {
        input = SavedLine.clean()
                .header(3255, 2)
                .each(trace -> trace.set(SavedLine.OFFSET, trace.get(SavedLine.OFFSET) / FOOT)
                        .set(SavedLine.CDP, 500 + trace.get(SavedLine.CDP))
                        .place(-100, x -> 2e6 - 0.6 * x / FOOT, x -> 7e5 + 0.8 * x / FOOT))
                .with(line -> line.traces.removeIf(trace -> trace.get(SavedLine.CDP) == 560))
                .write(scratch.resolve("a line.sgy"));
        run = scratch.resolve("a run");
        Product.run("invert", input, "--out", run).expect(0);
        Product.run("invert", input, "--out", run, "--set", "output.feet=true", "--set", "output.time=true")
                .expect(0);
    }

    @Test
    void segyioAndTheRulesOfOtherToolsAcceptEveryOutput() {
        Path scan = scratch.resolve("scan");
        Path crs = scratch.resolve("crs");
        Product.run("velan", input, "--out", scan, "--set", "select.last-cdp=530")
                .expect(0);
        Product.run("crs", input, "--out", crs, "--v0", 1800, "--set", "select.last-cdp=530")
                .expect(0);
        Path script = Shared.ROOT.resolve("acceptance/src/test/python/check_outputs.py");
        String checked = Shared.python("segyio", script, input, run, SmallLine.write(scratch), scan, crs);
        assertMentions(
                checked,
                "velocity.sgy",
                "velocity-ft.sgy",
                "velocity-time.sgy",
                "velocity-time-ft.sgy",
                "semblance.sgy",
                "coverage.sgy",
                "knip.sgy",
                "vrms.par",
                "velocity.rsf");
    }

    @Test
    void aModelIsReadBackByCoordinatesOrByNumber() {
        Model written = Model.read(run);
        for (String[] settings : new String[][] {
            {"select.first-cdp=511"}, {"select.first-cdp=511", "headers.source-x=0", "headers.source-y=0"}
        }) {
            try (Survey survey = Reader.open(input, settings)) {
                for (String name : List.of("velocity.sgy", "velocity-ft.sgy")) {
                    VelocityModel model = VelocityReader.read(run.resolve(name), survey);
                    float expected = written.velocities(30)[40];
                    assertEquals(
                            expected,
                            Numbers.interpolate(model.column(20), model.depth().indexOf(40 * written.depthStep())),
                            name.contains("ft") ? 5 : 0.1);
                }
            }
        }
    }

    @Test
    void otherProgramsModelsAreReadAndOtherFilesRefused() {
        SavedLine model = SavedLine.noise(50, 1);
        model.traces = new ArrayList<>(model.traces.subList(0, 2));
        model.su = true;
        model.micros = 0;
        for (int i = 0; i < 2; i++) {
            Arrays.fill(model.traces.get(i).samples, 2 + i);
            model.traces
                    .get(i)
                    .place(1, x -> 0, x -> 0)
                    .set(SavedLine.CDP, 501 + 10 * i)
                    .set(181, Float.floatToIntBits(50));
        }
        try (Survey survey = Reader.open(input)) {
            VelocityModel read = VelocityReader.read(model.write(scratch.resolve("km.su")), survey);
            assertEquals(50, read.depth().step());
            assertEquals(2400, read.column(4)[9], 1e-6);
            assertEquals(3000, read.column(99)[9], 1e-6);
            Path elsewhere = model.each(trace -> trace.set(SavedLine.CDP, trace.get(SavedLine.CDP) + 9000))
                    .write(scratch.resolve("far.su"));
            Map.of(elsewhere, "outside", input, "not velocities", run.resolve("velocity-time.sgy"), "in time")
                    .forEach((file, cause) -> assertMentions(
                            assertThrows(BadInputException.class, () -> VelocityReader.read(file, survey))
                                    .getMessage(),
                            cause));
        }
    }
}
