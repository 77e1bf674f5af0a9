package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.storage.RunFolder;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.ShaleEarth;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shales and wells: the reference survey, and short lines over other shales. */
class AnisotropyTest {
    private static final ShaleEarth SHALE = ShaleEarth.random(7932, 1, 0);
    private static final double WELL = 100;

    @TempDir
    static Path lines;

    private static Path line;

    @TempDir
    Path scratch;

    @BeforeAll
    static void model() {
        line = write(SHALE, "shale.sgy");
    }

    private static Path write(ShaleEarth earth, String name) {
        Acquisition acquisition =
                new Acquisition(new Axis(9, 0, 25), new Axis(64, 100, 50), new Axis(276, 0, 0.008), 18, false);
        return earth.flatLine(acquisition, 1900).withNoise(0.2, 18, 1).write(new RunFolder(lines), name);
    }

    private Path run() {
        return scratch.resolve("run");
    }

    private static Object[] command(Path input, Path out, String... settings) {
        return Stream.concat(
                        Stream.of(
                                "invert",
                                input,
                                "--out",
                                out,
                                "--set",
                                "output.image=false",
                                "--set",
                                "trust.error-bars=false"),
                        Arrays.stream(settings).flatMap(setting -> Stream.of("--set", setting)))
                .toArray();
    }

    private String invert(int status, Path input, String... settings) {
        Product.Result result = Product.run(command(input, run(), settings)).expect(status);
        return result.out() + result.err();
    }

    private String checkShots(double x, double y, double timeFactor) throws IOException {
        return "well.file="
                + Files.writeString(
                        scratch.resolve("shots.csv"),
                        IntStream.rangeClosed(3, 16)
                                .mapToObj(i -> Text.format(
                                        "%s,%s,%d,%.4f\n", x, y, 100 * i, timeFactor * SHALE.oneWayTime(x, 100 * i)))
                                .collect(Collectors.joining("", "x,y,depth_m,one_way_time_s\n", "")));
    }

    /** The middle trace of a section, by depth in metres. */
    private DoubleUnaryOperator section(String name) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(run().resolve(name)));
        int samples = bytes.getShort(3220);
        double[] trace = Numbers.tabulate(samples, k -> bytes.getFloat(3600 + 4 * (240 + 4 * samples) + 240 + 4 * k));
        return z -> Numbers.interpolate(trace, 1000 * z / bytes.getShort(3216));
    }

    private static double mean(DoubleUnaryOperator byDepth, int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(z -> byDepth.applyAsDouble(z + 0.5))
                .average()
                .orElseThrow();
    }

    /** The model's vertical time to 1400 m over the true one. */
    private double timeRatio() throws IOException {
        DoubleUnaryOperator velocity = section("velocity.sgy");
        return 1400 * mean(z -> 1 / velocity.applyAsDouble(z), 0, 1400) / SHALE.oneWayTime(WELL, 1400);
    }

    private static void assertSays(String output, String words) {
        assertTrue(output.contains(words), output);
    }

    @Test
    void theReferenceShaleGivesEtaWithNoOption() throws IOException {
        String output = invert(0, Shared.path("surveys/shale/survey.sgy"));
        String score = Shared.score("shale", run());
        assertTrue(Product.number(score, "eta_error_pct") <= 3, score);
        assertSays(output, "depths are those of NMO velocity");
        assertEquals(0, section("delta.sgy").applyAsDouble(1000));
    }

    @Test
    void itsWellTiesTheReferenceShale() throws IOException {
        String output = invert(
                0, Shared.path("surveys/shale/survey.sgy"), "well.file=" + Shared.path("surveys/shale/well.csv"));
        String score = Shared.score("shale", run());
        assertTrue(
                Product.number(score, "velocity_error_pct") <= 2
                        && Product.number(score, "depth_error_pct") <= 1.2
                        && Product.number(score, "eta_error_pct") <= 3,
                score);
        assertSays(output, "largest mistie was");
        assertSays(Files.readString(run().resolve("report.html")), "Mistie at well.csv");
    }

    @Test
    void aSonicLogInFeetTiesAnotherShaleAndRmsVelocityStaysNmo() throws IOException {
        Path log = Files.writeString(
                scratch.resolve("well.las"),
                IntStream.range(1500, 5400)
                        .mapToObj(feet ->
                                Text.format("%d %.2f\n", feet, 304_800 / SHALE.velocity(WELL, 0.3048 * (feet - 80))))
                        .collect(Collectors.joining(
                                "", "~V\nVERS. 2.0 :\n~P\nEKB.F 80 :\n~C\nDEPT.F :\nDT.US/F :\n~A\n", "")));
        assertSays(invert(2, line, "well.file=" + log), "--set well.x");
        invert(0, line, "well.file=" + log, "well.x=" + WELL, "well.y=0");
        assertEquals(1, timeRatio(), 0.012);
        assertEquals(mean(z -> SHALE.delta(WELL, z), 500, 1400), mean(section("delta.sgy"), 500, 1400), 0.02);
        assertEquals(mean(z -> SHALE.epsilon(WELL, z), 500, 1400), mean(section("epsilon.sgy"), 500, 1400), 0.03);
        assertEquals(0, section("epsilon.sgy").applyAsDouble(SHALE.waterDepth() / 2));

        double time = SHALE.oneWayTime(WELL, 1300);
        double nmo =
                Math.sqrt(1300 * mean(z -> SHALE.velocity(WELL, z) * (1 + 2 * SHALE.delta(WELL, z)), 0, 1300) / time);
        double found = Files.readAllLines(run().resolve("vrms.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .min(Comparator.comparingDouble(row -> Math.abs(Double.parseDouble(row[2]) - 2 * time)))
                .map(row -> Double.parseDouble(row[3]))
                .orElseThrow();
        assertEquals(1, found / nmo, 0.015);
    }

    @Test
    void killsInTheLaterStagesChangeNoByte() throws IOException {
        String well = checkShots(WELL, 0, 1);
        List<String> starts = invert(0, line, well)
                .lines()
                .filter(text -> text.matches("iteration \\d+ +start.*"))
                .toList();
        assertEquals(3, starts.size());
        assertEquals(1, timeRatio(), 0.005);
        Path killed = scratch.resolve("killed");
        Product.killAt(starts.get(1), command(line, killed, well));
        Product.killAt(starts.get(2), "resume", killed);
        Files.delete(scratch.resolve("shots.csv"));
        Product.run("resume", killed, "--threads", 1).expect(0);
        for (String name : List.of("velocity.sgy", "epsilon.sgy", "delta.sgy", "vrms.csv")) {
            assertArrayEquals(Files.readAllBytes(run().resolve(name)), Files.readAllBytes(killed.resolve(name)), name);
        }
    }

    @Test
    void anIsotropicEarthStaysIsotropicWithItsWell() throws IOException {
        String output = invert(0, write(ShaleEarth.random(7932, 0, 0), "sand.sgy"), checkShots(WELL, 0, 1));
        assertFalse(Files.exists(run().resolve("epsilon.sgy")), output);
        assertEquals(1, timeRatio(), 0.005);
    }

    @Test
    void aFarWellIsRefusedAndAnImpossibleOneIsLeftOut() throws IOException {
        assertSays(invert(2, line, checkShots(WELL, 3200, 1)), "lies 3200 m from the line");
        String output = invert(0, line, checkShots(WELL, 0, 2), "anisotropy.model=isotropic");
        assertSays(output, "contradict the well shots.csv");
        assertFalse(Files.exists(run().resolve("delta.sgy")));
        assertEquals(1, timeRatio(), 0.1);
    }
}
