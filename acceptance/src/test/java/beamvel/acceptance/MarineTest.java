package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.beam.BeamJob;
import beamvel.app.beam.StartModels;
import beamvel.app.job.Inputs;
import beamvel.app.marine.MarineHeaders;
import beamvel.config.Settings;
import beamvel.core.Numbers;
import beamvel.core.marine.MarineOptions;
import beamvel.core.marine.MarinePlanner;
import beamvel.core.marine.SeaFindings;
import beamvel.core.marine.Water;
import beamvel.core.model.VelocityModel;
import beamvel.core.tomo.BeamTomography;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import beamvel.synthetic.MarineSurvey;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lines at sea: the reference survey, the real records, and layered earths under other depths of water. */
class MarineTest {
    private static final String NO_EXTRAS = "--set=output.image=false --set=trust.error-bars=false";

    @TempDir
    Path folder;

    private Path run() {
        return folder.resolve("run");
    }

    private Object[] command(Path line, Path run, String... settings) {
        return Stream.of(
                        Stream.<Object>of("invert", line, "--out", run),
                        Arrays.stream(NO_EXTRAS.split(" ")),
                        Arrays.stream(settings).map(setting -> "--set=" + setting))
                .<Object>flatMap(words -> words)
                .toArray();
    }

    private String invert(Path line, String... settings) {
        return Product.run(command(line, run(), settings)).expect(0).out();
    }

    private static BeamTomography plan(Path line, Settings settings) {
        try (Survey survey = Survey.open(List.of(line), Inputs.readOptions(settings))) {
            return BeamJob.BEAM2D.plan(survey, settings);
        }
    }

    private Path write(MarineSurvey sea) {
        return sea.model().write(new RunFolder(folder), "sea.sgy");
    }

    /** A copy of a SEG-Y file with these water depths under source and receiver, in the unit of its scalar. */
    private Path withWaterDepth(Path line, int bytesPerSample, IntUnaryOperator depth) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(line));
        for (int at = 3600; at < bytes.limit(); at += 240 + bytesPerSample * bytes.getShort(3220)) {
            int stored = depth.applyAsInt(bytes.getShort(at + 68));
            bytes.putInt(at + 60, stored).putInt(at + 64, stored);
        }
        return Files.write(folder.resolve("sounded.sgy"), bytes.array());
    }

    @Test
    void theShelfMeetsItsFiguresWithoutItsWaterDepths() throws IOException {
        Path original = Shared.path("surveys/shelf/survey.sgy");
        String summary = invert(withWaterDepth(original, 2, scalar -> 0), "trust.error-bars=true");
        String score = Shared.score("shelf", run());
        TrustTest.assertTrustedWithHonestErrorBars(summary, score);
        assertTrue(
                Product.number(score, "velocity_error_pct") <= 2 && Product.number(score, "depth_error_pct") <= 1.5,
                score);

        SeaFindings sea = plan(original, Settings.NONE).part(SeaFindings.class).orElseThrow();
        assertTrue(sea.contradiction().isEmpty());
        try (Survey survey = Survey.open(List.of(original), Inputs.readOptions(Settings.NONE))) {
            VelocityModel model = StartModels.read(run().resolve("velocity.sgy"), survey);
            double[] misses = Numbers.tabulate(113, i -> {
                double position = 1550 + 25 * i;
                double[] column = model.columnAt(position);
                assertEquals(1490, column[0], 14.9);
                int rock = IntStream.range(0, column.length)
                        .filter(k -> column[k] > 1650)
                        .findFirst()
                        .orElseThrow();
                return model.depth().at(rock - 0.5) - sea.stated().depthAt(position);
            });
            assertEquals(0, Numbers.norm(misses) / Math.sqrt(misses.length), 10);
        }
    }

    /** The references are model-labelled semblance peaks: pairs of time and velocity. */
    @ParameterizedTest
    @CsvSource({
        "record14, 0.05, 0.66 1800 1.41 2025 1.93 2250",
        "record17, 0.05, 0.67 1675 0.92 1775 1.57 2025 1.88 2200 2.30 2375",
        "record18, 0.06, 0.56 1625 0.95 1675 2.76 2025"
    })
    void theRealRecordsMatchTheirSemblancePeaks(String record, double tolerance, String peaks) throws IOException {
        String output = invert(Shared.path("field/marine-shots/" + record + ".sgy"));
        assertTrue(
                output.contains("The line lies at sea") && output.contains("The sea floor could not be found"), output);
        int cdp = Integer.parseInt(
                Files.readAllLines(run().resolve("vrms.csv")).get(1).split(",", -1)[0]);
        assertEquals(1500, RmsTable.at(run(), cdp, 0), 50);
        double[] pairs = Arrays.stream(peaks.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (int i = 0; i < pairs.length; i += 2) {
            assertEquals(pairs[i + 1], RmsTable.at(run(), cdp, pairs[i]), tolerance * pairs[i + 1], "at " + pairs[i]);
        }
    }

    @Test
    void theRealGathersHaveSeaWater() {
        BeamTomography plan =
                plan(Shared.path("field/marine/survey.su"), Settings.NONE.with("geometry.cmp-spacing", "13.335"));
        assertEquals(1500, plan.part(Water.class).orElseThrow().velocity(), 50);
    }

    @ParameterizedTest
    @CsvSource({"21, 110", "22, 260", "23, 700"})
    void otherGunsAndDepthsGiveTheirWaterAndFloor(long seed, double depth) {
        MarineSurvey sea = new MarineSurvey(seed, depth, depth);
        Water water = plan(write(sea), Settings.NONE).part(Water.class).orElseThrow();
        assertEquals(sea.waterVelocity(), water.velocity(), 0.01 * sea.waterVelocity());
        assertEquals(depth, water.floor().depthAt(0), 10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "surveys/hills/survey.sgy",
                "field/shear/survey.sgy",
                "field/land/survey.su",
                "surveys/dip/survey.sgy",
                "surveys/gradient/survey.su"
            })
    void landIsNotTakenForTheSea(String file) {
        try (Survey survey = Survey.open(List.of(Shared.path(file)), Inputs.readOptions(Settings.NONE))) {
            assertTrue(MarineHeaders.read(survey, false)
                    .flatMap(line -> MarinePlanner.plan(line, MarineOptions.DEFAULT))
                    .isEmpty());
        }
    }

    @Test
    void aZeroPhaseLineWithoutGhostsKeepsItsTracesAndItsTowDepths() {
        BeamTomography plan = plan(Shared.path("surveys/shale/survey.sgy"), Settings.NONE);
        assertEquals(List.of(), marineSteps(plan));
        assertEquals(8.3, plan.surface().depthAt(0), 1e-6);
    }

    @Test
    void receiversOnTheFloorStartTheirRaysThere() {
        BeamTomography plan = plan(Shared.path("awkward/sea-floor-cable.sgy"), Settings.NONE);
        assertEquals((6 + 150) / 2.0, plan.surface().depthAt(800), 1e-6);
        assertEquals(150, plan.part(Water.class).orElseThrow().floor().depthAt(800), 1e-6);
    }

    private static List<String> marineSteps(BeamTomography plan) {
        return plan.beams().design().conditioning().steps().stream()
                .map(Object::getClass)
                .filter(type -> type.getPackage().equals(Water.class.getPackage()))
                .map(Class::getSimpleName)
                .toList();
    }

    @Test
    void eachKeyTurnsItsStepOffAndTheUserOverrulesTheGuess() {
        Path line = write(new MarineSurvey(22, 260, 260));
        BiFunction<String, String, BeamTomography> with = (key, value) -> plan(line, Settings.NONE.with(key, value));
        assertEquals(List.of("WaveletFilter", "FloorMultiples"), marineSteps(with.apply("marine.swell", "false")));
        assertEquals(List.of("SwellFilter", "FloorMultiples"), marineSteps(with.apply("marine.wavelet", "keep")));
        assertEquals(List.of("SwellFilter", "WaveletFilter"), marineSteps(with.apply("marine.multiples", "false")));
        assertTrue(with.apply("marine.floor", "false").part(Water.class).isEmpty());
        assertTrue(with.apply("marine.sea", "no").part(SeaFindings.class).isEmpty());
        assertEquals(
                1455,
                with.apply("water.velocity", "1455")
                        .part(Water.class)
                        .orElseThrow()
                        .velocity());
        assertEquals(
                120,
                with.apply("water.depth", "120")
                        .part(Water.class)
                        .orElseThrow()
                        .floor()
                        .depthAt(0));
    }

    @Test
    void wrongWaterDepthsAreToldAndTheDataWin() throws IOException {
        Path line = withWaterDepth(write(new MarineSurvey(22, 260, 260)), 4, scalar -> 520 * Math.max(1, -scalar));
        String output = invert(line);
        assertTrue(
                Pattern.compile("water depth of 520 m where the data show 2[56]\\d m")
                        .matcher(output)
                        .find(),
                output);
        String report = Files.readString(run().resolve("report.html"));
        for (String figure :
                List.of("The wavelet before and after", "The sea floor on the nearest traces", "Without multiples")) {
            assertTrue(report.contains(figure), figure);
        }
    }

    @Test
    void aKillAndAnotherThreadCountChangeNoByte() throws IOException {
        Path line = write(new MarineSurvey(22, 260, 260));
        Product.run(Stream.concat(Arrays.stream(command(line, run())), Stream.of("--threads=1"))
                        .toArray())
                .expect(0);
        Path killed = folder.resolve("killed");
        Product.killAt("iteration 2", command(line, killed));
        Product.run("resume", killed).expect(0);
        assertEquals(-1, Files.mismatch(run().resolve("velocity.sgy"), killed.resolve("velocity.sgy")));
    }
}
