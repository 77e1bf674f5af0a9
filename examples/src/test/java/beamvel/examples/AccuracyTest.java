package beamvel.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccuracyTest {
    @TempDir
    Path run;

    private static double rmsAt(Path run, int cdp, double time) throws IOException {
        List<String[]> rows = Files.readAllLines(run.resolve("vrms.csv")).stream()
                .filter(line -> line.startsWith(cdp + ","))
                .map(line -> line.split(",", -1))
                .toList();
        return Numbers.interpolate(
                Numbers.tabulate(rows.size(), i -> Double.parseDouble(rows.get(i)[2])),
                Numbers.tabulate(rows.size(), i -> Double.parseDouble(rows.get(i)[3])),
                time);
    }

    @ParameterizedTest
    @CsvSource({"gradient, survey.su, 0.7, 1.2", "basin, survey.sgy, 1.6, 1.3"})
    void referenceSurveysMeetTheirTargets(String survey, String file, double velocity, double depth) {
        Product.run("invert", Shared.path("surveys/" + survey + "/" + file), "--out", run)
                .expect(0);
        String score = Shared.score(survey, run);
        assertTrue(
                Product.number(score, "velocity_error_pct") <= velocity
                        && Product.number(score, "depth_error_pct") <= depth,
                score);
    }

    @Test
    void theMarineLineMatchesThePublishedPicks() throws IOException {
        Product.run(
                        "invert",
                        Shared.path("field/marine/survey.su"),
                        "--out",
                        run,
                        "--set",
                        "geometry.cmp-spacing=13.335")
                .expect(0);
        for (String line : Files.readAllLines(Shared.path("field/marine/published_picks.csv"))
                .subList(1, 7)) {
            double[] pick = Arrays.stream(line.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertEquals(pick[2], rmsAt(run, 601, pick[1]), 0.03 * pick[2], line);
        }
    }

    @Test
    void theLandGatherFollowsItsSemblancePeaks() throws IOException {
        assertTrue(Product.run("invert", Shared.path("field/land/survey.su"), "--out", run)
                .expect(0)
                .out()
                .contains("layered"));
        assertEquals(3120, rmsAt(run, 700, 0.83), 0.05 * 3120);
        assertEquals(3400, rmsAt(run, 700, 1.08), 0.05 * 3400);
        assertEquals(4065, rmsAt(run, 700, 1.45), 0.07 * 4065);
    }
}
