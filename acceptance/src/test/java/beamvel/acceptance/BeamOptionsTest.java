package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.job.JobResult;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityModel;
import beamvel.seismic.SeismicFile;
import beamvel.storage.RunFolder;
import beamvel.synthetic.ModelError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeamOptionsTest {
    @TempDir
    Path scratch;

    private int runs;

    private JobResult invert(String method, Path line, String... assignments) {
        Settings settings = Settings.NONE;
        for (String assignment : assignments) {
            settings = settings.withAssignment(assignment);
        }
        return Inversions.run(method, line, scratch.resolve("run" + ++runs), settings);
    }

    private VelocityModel model(String method, String... assignments) {
        return invert(method, SmallLine.write(scratch), assignments).model().orElseThrow();
    }

    private static double error(VelocityModel model) {
        return ModelError.of(model, SmallLine.VELOCITY, SmallLine.REGION).velocity();
    }

    private static double at(VelocityModel model, double x, double z) {
        return Numbers.interpolate(model.columnAt(x), model.depth().indexOf(z));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beams.measure=semblance",
                "beams.measure=power",
                "optimiser.method=conjugate-gradients",
                "optimiser.curvature=constant",
                "optimiser.curvature=depth",
                "optimiser.line-search=traced"
            })
    void everyVariantFindsTheModel(String assignment) {
        assertEquals(0, error(model("beam2d", assignment)), 1);
    }

    @Test
    void picksAreWrittenAndGiveTheSameModelWhenReadBack() throws IOException {
        double own = error(model("picks"));
        assertEquals(0, own, 1);
        Path picks = scratch.resolve("run1/picks.csv");
        assertEquals(own, error(model("picks", "picks.file=" + picks)), 0.2);

        Files.writeString(picks, "100,200,0.05,0,0.5,1,2\n", StandardOpenOption.APPEND);
        String message = assertThrows(BadInputException.class, () -> model("picks", "picks.file=" + picks))
                .getMessage();
        assertTrue(message.contains("line " + Files.readAllLines(picks).size()), message);
    }

    @Test
    void aStartComesFromARunOrATable() throws IOException {
        double expected = at(model("beam2d"), 1500, 500);
        Path table = Files.writeString(scratch.resolve("v.csv"), "depth_m,velocity_m_s\n0,1000\n1000,3000\n");
        assertEquals(2000, at(model("beam2d", "start.file=" + table, "run.max-iterations=0"), 1500, 500), 5);
        assertEquals(
                expected,
                at(model("beam2d", "start.file=" + scratch.resolve("run1"), "run.max-iterations=0"), 1500, 500),
                5);
        assertEquals(
                expected,
                at(
                        model("beam2d", "start.file=" + scratch.resolve("run1/vrms.csv"), "run.max-iterations=0"),
                        1500,
                        500),
                25);
        assertEquals(0, error(model("beam2d", "start.file=" + scratch.resolve("run1/vrms.csv"))), 1);
    }

    @Test
    void aPriorHoldsWhereItIsSureAndYieldsWhereItIsNot() throws IOException {
        String prior = "prior.file="
                + Files.writeString(scratch.resolve("prior.csv"), "depth_m,velocity_m_s\n0,2030\n2000,3490\n");
        assertEquals(2395, at(model("beam2d", prior, "prior.uncertainty=0.1"), 1500, 500), 20);
        assertEquals(2300, at(model("beam2d", prior, "prior.uncertainty=20"), 1500, 500), 20);
    }

    @Test
    void waterKeepsItsVelocity() {
        VelocityModel model = model("beam2d", "water.depth=100", "water.velocity=1690");
        assertEquals(1690, at(model, 800, 50), 0.01);
        assertEquals(1690, at(model, 2000, 50), 0.01);
        assertTrue(at(model, 1500, 200) > 1900);
    }

    @Test
    void coverageEndsAtTheLastReflector() {
        assertEquals(
                List.of(), invert("beam2d", SmallLine.write(scratch)).findings().warnings());
        try (SeismicFile coverage = SeismicFile.open(scratch.resolve("run1/coverage.sgy"))) {
            float[] middle = coverage.samples(coverage.layout().traces() / 2);
            double step = coverage.layout().interval() * 1e3;
            assertTrue(middle[(int) (400 / step)] > 0.8);
            assertTrue(middle[(int) (1150 / step)] < 0.1);
        }
    }

    @Test
    void pureNoiseGivesAWarning() {
        Path noise = SmallLine.LINE.withNoise(1e5, 18, 2).write(new RunFolder(scratch), "noise.sgy");
        assertTrue(invert("beam2d", noise).findings().warnings().stream()
                .anyMatch(warning -> warning.cause().startsWith("Do not trust")));
    }
}
