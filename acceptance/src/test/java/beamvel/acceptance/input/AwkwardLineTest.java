package beamvel.acceptance.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.acceptance.Product;
import beamvel.app.prior.VelocityTable;
import beamvel.seismic.Survey;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults that other programs' users report, each made here from a clean line. */
class AwkwardLineTest {
    @TempDir
    Path scratch;

    private Path save(SavedLine line) {
        return line.write(scratch.resolve("line.sgy"));
    }

    private void assertClean(Path file, String... assignments) {
        FlatBeds.assertSame(FlatBeds.line().write(scratch.resolve("clean.sgy")), file, assignments);
    }

    private static SavedLine saying(String text) {
        return FlatBeds.line()
                .with(line -> line.fileHeader =
                        line.fileHeader.andThen(header -> header.put(80, ("C 2 " + text).getBytes(line.text))));
    }

    private static double firstTime(Path file, String... assignments) {
        try (Survey survey = Reader.open(file, assignments)) {
            return survey.firstTime();
        }
    }

    @Test
    void soundLinesDrawNoWarning() {
        assertEquals(
                "",
                Reader.warnings(save(saying("NOISE REDUCTION 2000, LEFT SIDE")
                        .each(trace -> FlatBeds.addPulse(
                                trace.samples, trace.get(SavedLine.OFFSET) / FlatBeds.VELOCITY, 3)))));
    }

    @Test
    void theTextHeaderMayGiveTheUnit() {
        Path file = save(saying("GROUP INTERVAL 40 FT").header(3255, 0));
        try (Survey survey = Reader.open(file)) {
            assertEquals(20 * 0.3048, survey.line().spacing(), 0.01);
        }
        Reader.assertMentions(Reader.warnings(file), "feet are assumed", "input.units");
        assertClean(file, "input.units=m");
        Reader.assertMentions(
                Product.run("info", save(FlatBeds.line().header(3255, 0))).out(), "assumed", "input.units=ft");
    }

    @Test
    void timeZeroIsTested() {
        Path old = save(FlatBeds.line()
                .header(3501, 0)
                .each(trace -> trace.set(SavedLine.DELAY, 40).set(215, 100)));
        assertEquals(0.04, firstTime(old));
        assertEquals(4, firstTime(old, "headers.time-scalar=215"));
        assertEquals(-0.06, firstTime(save(FlatBeds.line().each(trace -> trace.set(105, 60)))), 1e-9);
        assertEquals(0, firstTime(save(FlatBeds.line().each(trace -> trace.set(105, 900)))));
        Path late = save(FlatBeds.line()
                .each(trace ->
                        FlatBeds.addPulse(trace.samples, 0.07 + trace.get(SavedLine.OFFSET) / FlatBeds.VELOCITY, 3)));
        Reader.assertMentions(Reader.warnings(late), "direct wave", "input.delay=-0.0");
        assertEquals("", Reader.warnings(late, "input.delay=-0.07"));
    }

    @Test
    void aReductionIsUndoneIfItWasMade() {
        String text = "VRED = 5 KM/S";
        assertEquals(
                0.008,
                firstTime(save(saying(text).each(trace -> trace.window(trace.get(SavedLine.OFFSET) / 20, 250)))),
                1e-9);
        assertEquals(0, firstTime(save(saying(text))));
    }

    @Test
    void componentsFillersAndSweepChannelsAreLeftOut() {
        SavedLine three = FlatBeds.line();
        three.traces = three.traces.stream()
                .flatMap(trace -> Stream.of(
                        trace.copy().window(9, 250), trace, trace.copy().window(-17, 250)))
                .toList();
        Reader.assertMentions(Reader.warnings(save(three)), "components", "input.component");
        assertClean(save(three), "input.component=2");

        SavedLine extra = FlatBeds.line();
        for (int i = 0; i < 200; i++) {
            extra.traces.add(new SavedLine.Trace(new float[250]).set(SavedLine.CODE, 1));
        }
        for (int shot = 0; shot < FlatBeds.SHOTS; shot++) {
            extra.traces.add(extra.traces
                    .get(shot * FlatBeds.CHANNELS)
                    .copy()
                    .set(FlatBeds.CHANNEL, 21)
                    .set(SavedLine.OFFSET, 0)
                    .set(SavedLine.RECEIVER_X, 0));
        }
        assertClean(save(extra));
        Reader.assertMentions(Reader.warnings(save(extra)), "channels 21", "left out");
    }

    @Test
    void coordinatesAreReadAsTheyArePossible() {
        assertClean(save(FlatBeds.line().each(trace -> trace.set(SavedLine.SCALAR, -10_000))));
        for (boolean ibm : new boolean[] {false, true}) {
            for (int offsets = 0; offsets <= 1; offsets++) {
                int factor = offsets;
                assertClean(save(FlatBeds.line().each(trace -> {
                    trace.set(SavedLine.OFFSET, factor * trace.get(SavedLine.OFFSET));
                    for (int at : new int[] {SavedLine.SOURCE_X, SavedLine.RECEIVER_X}) {
                        trace.set(at, ibm ? SavedLine.ibm(trace.get(at)) : Float.floatToIntBits(trace.get(at)));
                    }
                })));
            }
        }
        Reader.assertRefused(
                save(FlatBeds.line()
                        .each(trace -> trace.set(SavedLine.SOURCE_X, 0)
                                .set(SavedLine.RECEIVER_X, trace.get(SavedLine.OFFSET)))),
                "one shot position",
                "geometry.table");
    }

    @Test
    void receiversFollowFromShotsAndOffsetsOnWhicheverSide() {
        for (int side : new int[] {1, -1}) {
            Supplier<SavedLine> line =
                    () -> FlatBeds.line(channel -> side * 40.0 * channel, x -> 0, x -> 30 * Math.sin(x / 170));
            for (int copied = 0; copied <= 1; copied++) {
                int factor = copied;
                FlatBeds.assertSame(
                        line.get().write(scratch.resolve("clean.sgy")),
                        save(line.get()
                                .each(trace -> trace.set(SavedLine.RECEIVER_X, factor * trace.get(SavedLine.SOURCE_X))
                                        .set(SavedLine.OFFSET, Math.abs(trace.get(SavedLine.OFFSET))))));
            }
        }
    }

    @Test
    void channelNumbersAreNoCdpNumbers() {
        SavedLine line = FlatBeds.line().each(trace -> trace.set(SavedLine.CDP, trace.get(FlatBeds.CHANNEL)));
        assertClean(save(line));
        Reader.assertRefused(
                save(line.each(trace -> trace.place(1, x -> 0, x -> 0))), "channel numbers", "geometry.shot-spacing");
    }

    @Test
    void heightsAreTested() {
        DoubleUnaryOperator hills = x -> Math.rint(30 + 25 * Math.sin(x / 200));
        SavedLine line = FlatBeds.line(channel -> 40.0 * channel, hills, x -> 0);
        assertFalse(Reader.warnings(save(line)).contains("contradict"));
        line.each(trace -> trace.set(41, -trace.get(41)).set(45, -trace.get(45)));
        Reader.assertMentions(Reader.warnings(save(line)), "sign of the elevations", "input.elevations=down");
        assertFalse(Reader.warnings(save(line), "input.elevations=down").contains("contradict"));
        Reader.assertRefused(
                save(FlatBeds.line()
                        .each(trace -> trace.set(SavedLine.RECEIVER_X, 900 + 2 * trace.get(FlatBeds.CHANNEL))
                                .set(SavedLine.OFFSET, 0)
                                .set(41, -15 * trace.get(FlatBeds.CHANNEL)))),
                "borehole");
    }

    @Test
    void joinedPaddedAndHalfSwappedFilesAreRead() throws IOException {
        for (int samples : new int[] {250, 240}) {
            SavedLine line = FlatBeds.line().each(trace -> trace.window(0, samples));
            Path clean = line.write(scratch.resolve("clean.sgy"));
            ByteArrayOutputStream joined = new ByteArrayOutputStream();
            List<SavedLine.Trace> all = line.traces;
            for (int first = 0; first < all.size(); first += 160) {
                line.traces = all.subList(first, first + 160);
                joined.writeBytes(line.bytes());
            }
            FlatBeds.assertSame(clean, Files.write(scratch.resolve("joined"), joined.toByteArray()));
        }
        byte[] bytes = FlatBeds.line().bytes();
        for (int block : new int[] {512, 32_768, 1 << 20}) {
            assertClean(
                    Files.write(scratch.resolve("padded"), Arrays.copyOf(bytes, (bytes.length / block + 1) * block)));
        }
        ByteBuffer swapped = ByteBuffer.wrap(bytes);
        IntStream.range(900, bytes.length / 4)
                .filter(word -> (word - 900) % 310 >= 60)
                .forEach(word -> swapped.putInt(4 * word, Integer.reverseBytes(swapped.getInt(4 * word))));
        assertClean(Files.write(scratch.resolve("swapped"), bytes));
    }

    @Test
    void vibroseisIsCorrelatedOnlyWithTheSweepThatCompressesIt() {
        SavedLine line = FlatBeds.line()
                .header(3249, 1)
                .header(3233, 60)
                .header(3235, 10)
                .header(3237, 2000);
        line.traces = line.traces.subList(0, 100);
        line.each(trace -> trace.window(0, 750));
        assertEquals("", Reader.warnings(save(line)));
        line.each(trace -> {
            float[] recorded = new float[750];
            for (int i = 0; i < 250; i++) {
                for (int k = 0; k < 500; k++) {
                    double time = 0.004 * k;
                    recorded[i + k] += (float) (trace.samples[i] * Math.sin(2 * Math.PI * time * (60 - 12.5 * time)));
                }
            }
            trace.samples = recorded;
        });
        try (Survey survey = Reader.open(save(line))) {
            assertEquals(1, survey.line().time().last(), 1e-9);
            float[] nearest = survey.shot(0).traces()[0];
            assertEquals(
                    115,
                    IntStream.range(90, 150)
                            .boxed()
                            .max(Comparator.comparingDouble(i -> nearest[i]))
                            .orElseThrow(),
                    1);
        }
        Reader.assertRefused(save(line.header(3233, 10).header(3235, 60)), "uncorrelated", "input.correlate");
    }

    @Test
    void velanFollowsSlowGroundAndDoubtsLowFold() {
        SavedLine soil = FlatBeds.line()
                .each(trace -> trace.set(SavedLine.OFFSET, 0).set(SavedLine.SCALAR, -10))
                .with(line -> line.micros = 2000);
        Product.run("velan", save(soil), "--out", scratch.resolve("soil"), "--set", "velan.count=100")
                .expect(0);
        try (Survey survey = Reader.open(save(soil))) {
            assertEquals(
                    400,
                    VelocityTable.read(scratch.resolve("soil/vrms.par"), survey)
                            .model()
                            .profile(30)
                            .rmsAt(0.23),
                    15);
        }
        Reader.assertMentions(
                Product.run(
                                "velan",
                                save(soil),
                                "--out",
                                scratch.resolve("fast"),
                                "--set",
                                "velan.first=1000",
                                "--set",
                                "velan.count=5")
                        .err(),
                "below the scanned",
                "velan.first");
        Reader.assertMentions(
                Product.run(
                                "velan",
                                save(FlatBeds.line()),
                                "--out",
                                scratch.resolve("few"),
                                "--set",
                                "select.max-offset=250")
                        .err(),
                "fold is only 3");
    }

    @Test
    void sunmoGetsVelocitiesInTheUnitOfTheOffsetField() {
        Path file = save(FlatBeds.line()
                .each(trace -> trace.place(-10, x -> x, x -> 0)
                        .set(SavedLine.CDP, (trace.get(73) + trace.get(81)) / 400.0)
                        .set(SavedLine.OFFSET, 10 * trace.get(SavedLine.OFFSET))));
        try (Survey survey = Reader.open(file)) {
            assertTrue(survey.storedSorting().usable());
            assertEquals(0.1, survey.storedSorting().offsetUnit(), 1e-9);
        }
    }
}
