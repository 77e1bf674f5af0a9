package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.config.Settings;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityModel;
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

    static double rmsAt(Path run, int cdp, double time) throws IOException {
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
    @CsvSource({
        "gradient, survey.su, beam2d, 0.25, 0.3",
        "basin, survey.sgy, beam2d, 0.6, 0.5",
        "layers, survey.sgy, beam2d, 0.5, 0.4",
        "dip, survey.sgy, beam1d, 0.3, 0.4",
        "anomaly, survey.sgy, beam2d, 1.3, 1.5"
    })
    void referenceSurveysMeetTheirAims(String survey, String file, String method, double velocity, double depth) {
        String summary = Product.run(
                        "invert", Shared.path("surveys/" + survey + "/" + file), "--out", run, "--method", method)
                .expect(0)
                .out();
        String score = Shared.score(survey, run);
        if (List.of("gradient", "basin").contains(survey)) {
            TrustTest.assertTrustedWithHonestErrorBars(summary, score);
        }
        assertTrue(
                Product.number(score, "velocity_error_pct") <= velocity
                        && Product.number(score, "depth_error_pct") <= depth,
                score);
    }

    @Test
    void theAnomalyIsFoundOnAKnownBackground() {
        Product.run(
                        "invert",
                        Shared.path("surveys/anomaly/survey.sgy"),
                        "--out",
                        run,
                        "--set",
                        "start.velocity=2500",
                        "--set",
                        "start.gradient=0",
                        "--set",
                        "start.hold-trend=true")
                .expect(0);
        String score = Shared.score("anomaly", run);
        assertTrue(
                Product.number(score, "velocity_error_pct") <= 1.3 && Product.number(score, "depth_error_pct") <= 1.6,
                score);
        assertEquals(95, Product.number(score, "anomaly_peak_pct"), 35, score);
        assertTrue(Product.number(score, "anomaly_miss_m") <= 110, score);
    }

    @ParameterizedTest
    @CsvSource({"surveys/layers/survey.sgy, 1500, 0.8, 1400", "field/marine/survey.su, 1500, 0.5, 4000"})
    void startsThatAreOffByAFifthEndAtTheSameModel(String file, double velocity, double gradient, double depth) {
        Settings plain = Settings.NONE
                .with("geometry.cmp-spacing", "13.335")
                .with("output.image", "false")
                .with("trust.error-bars", "false");
        VelocityModel usual = Inversions.model("beam2d", Shared.path(file), run.resolve("usual"), plain);
        for (double factor : new double[] {0.8, 1.2}) {
            VelocityModel other = Inversions.model(
                    "beam2d",
                    Shared.path(file),
                    run.resolve("by" + factor),
                    plain.with("start.velocity", "" + factor * velocity)
                            .with("start.gradient", "" + factor * gradient));
            int count = usual.depth().nearest(depth);
            double[] a = usual.column(0);
            double[] b = other.column(0);
            assertEquals(0, Numbers.norm(Numbers.tabulate(count, k -> b[k] / a[k] - 1)) / Math.sqrt(count), 0.01);
        }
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
            assertEquals(pick[2], rmsAt(run, 601, pick[1]), 0.025 * pick[2], line);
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
