package beamvel.acceptance.input;

import static beamvel.acceptance.input.Reader.assertMentions;
import static beamvel.acceptance.input.Reader.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.acceptance.Product;
import beamvel.acceptance.Shared;
import beamvel.config.TextTable;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.seismic.Survey;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The public format test files and field recordings. */
class PublicFilesTest {
    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> everyFormatFileIsReadOrRefusedAsExpected() throws IOException {
        List<String> rows = Files.readAllLines(Shared.path("segy/expected.csv"));
        assertEquals(1 + 61, rows.size());
        return rows.stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row)));
    }

    private void check(String[] row) {
        Shared.require(
                Charset.forName(System.getProperty("sun.jnu.encoding"))
                        .newEncoder()
                        .canEncode(row[0]),
                "a UTF-8 locale");
        Product.Result result = Product.run("info", Shared.path("segy/" + row[0]), "--json");
        if (row[1].equals("refuse")) {
            assertMentions(
                    result.expect(2).err(),
                    row[5].equals("4") ? "input.format" : row[0].contains("broken") ? "3 whole traces" : "no traces");
            return;
        }
        String json = result.expect(0).out().replace(" ", "");
        double traces = Product.number(json, "traces");
        double samples = Product.number(json, "samples");
        assertEquals(Double.parseDouble(row[2]), traces);
        assertEquals(Double.parseDouble(row[3]), samples);
        if (row[4].isEmpty()) {
            assertMentions(json, "\"interval_s\":null");
        } else {
            assertEquals(Double.parseDouble(row[4]), Product.number(json, "interval_s"));
        }
        assertEquals(Double.parseDouble(row[5]), Product.number(json, "format"));
        assertMentions(json, "\"byte_order\":\"" + row[6] + "\"");
        double sum = Double.parseDouble(row[7]);
        assertEquals(sum, traces * samples * Product.number(json, "mean_abs_amplitude"), 1e-6 * sum);
    }

    @Test
    void aFalseFormatLabelCanBeOverridden() {
        String json = Product.run(
                        "info",
                        Shared.path("segy/segyio/multiformats/Format4lsb.sgy"),
                        "--json",
                        "--set",
                        "input.format=5")
                .expect(0)
                .out();
        assertEquals(48166349.0, 414 * 75 * Product.number(json, "mean_abs_amplitude"), 1);
    }

    @Test
    void marineGathersAreGroupedByNumberAndNeedTheirSpacing() {
        Path file = Shared.path("field/marine/survey.su");
        assertMentions(Reader.warnings(file), "geometry.cmp-spacing");
        try (Survey survey = Reader.open(file, "geometry.cmp-spacing=13.335")) {
            assertEquals(List.of(), survey.warnings());
            assertArrayEquals(
                    IntStream.rangeClosed(601, 610).toArray(), survey.line().cdps());
            assertEquals(30, survey.line().fullFold());
            assertEquals(9 * 13.335, survey.line().length(), 1e-6);
            assertEquals(3439, 2 * survey.line().farHalfOffset(), 1);
        }
    }

    @Test
    void theLandGatherGivesOneVelocityFunction() {
        Path file = Shared.path("field/land/survey.su");
        try (Survey survey = Reader.open(file)) {
            assertArrayEquals(new int[] {24}, survey.line().folds());
            assertEquals(2057, 2 * survey.line().farHalfOffset(), 1.4);
            assertEquals(
                    46,
                    Math.toDegrees(
                            Math.atan2(survey.frame().north(), survey.frame().east())),
                    1);
        }
        Path run = scratch.resolve("land");
        assertMentions(Product.run("invert", file, "--out", run).expect(0).err(), "relief");
        assertArrayEquals(
                new double[] {700},
                Arrays.stream(TextTable.read(run.resolve("vrms.csv"), "cdp").column("cdp"))
                        .distinct()
                        .toArray());
        Path scan = scratch.resolve("scan");
        Product.run("velan", file, "--out", scan).expect(0);
        TextTable table = TextTable.read(scan.resolve("vrms.csv"), "time_s", "vrms_m_s");
        for (double[] peak : new double[][] {{0.83, 3120}, {1.08, 3400}, {1.45, 4065}}) {
            assertEquals(
                    peak[1],
                    Numbers.interpolate(table.column("time_s"), table.column("vrms_m_s"), peak[0]),
                    0.06 * peak[1]);
        }
    }

    @Test
    void theCorrectedGatherHasOneMidpointAndAWarning() {
        Path file = Shared.path("field/awkward/gom_cdp_nmo.su");
        assertMentions(Reader.warnings(file), "NMO-corrected");
        assertMentions(Reader.warnings(file, "input.units=ft"), "NMO-corrected");
        try (Survey survey = Reader.open(file)) {
            Gather gather = survey.read(0);
            assertEquals(92, gather.fold());
            Arrays.stream(gather.midpoints()).forEach(midpoint -> assertEquals(403.75, midpoint, 1e-6));
        }
    }

    @Test
    void theAwkwardFilesAreRefusedWithTheirCause() {
        assertRefused(Shared.path("field/awkward/ozdata.16"), "48 traces have offset 0", "headers.offset");
        assertRefused(Shared.path("field/awkward/data.su"), "single shot", "no CMP fold", "scalar 32");
        assertRefused(Shared.path("field/marmousi/marmhard.dat"), "text file");
        assertRefused(Shared.path("segy/segyio/f3.sgy"), "stacked section");
        assertMentions(
                Product.run("info", Shared.path("field/awkward/oz16.su"), "--set", "input.allow-truncated=true")
                        .expect(2)
                        .err(),
                "damaged",
                "binary mode");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "anomaly/survey.sgy",
                "basin/survey.sgy",
                "born/survey.sgy",
                "dip/survey.sgy",
                "dome/survey.su",
                "gradient/survey.su",
                "layers/survey.sgy"
            })
    void soundSurveysDrawNoWarning(String survey) {
        assertEquals("", Reader.warnings(Shared.path("surveys/" + survey)));
    }
}
