package beamvel.acceptance.input;

import static beamvel.acceptance.input.Reader.assertMentions;
import static beamvel.acceptance.input.Reader.assertRefused;
import static beamvel.acceptance.input.SavedLine.CDP;
import static beamvel.acceptance.input.SavedLine.CODE;
import static beamvel.acceptance.input.SavedLine.OFFSET;
import static beamvel.acceptance.input.SavedLine.RECEIVER_ELEVATION;
import static beamvel.acceptance.input.SavedLine.RECEIVER_X;
import static beamvel.acceptance.input.SavedLine.SCALAR;
import static beamvel.acceptance.input.SavedLine.SOURCE_X;
import static beamvel.acceptance.input.SavedLine.UNITS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.acceptance.Product;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.seismic.Survey;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What cannot be used is refused with its cause and cure, and what is doubtful draws a warning. */
class FaultyLineTest {
    @TempDir
    Path scratch;

    private Path save(SavedLine line) {
        return line.write(scratch.resolve("line.sgy"));
    }

    private static void assertOrdinaryGeometry(Path file, String... settings) {
        try (Survey survey = Reader.open(file, settings)) {
            Line line = survey.line();
            assertEquals(25, line.spacing(), 0.01);
            assertEquals(500, line.farHalfOffset(), 0.1);
            assertEquals(0.004, line.time().step());
            assertEquals(10, line.fullFold());
        }
    }

    @Test
    void otherKindsOfFileAreNamed() throws IOException {
        Path file = scratch.resolve("line.sgy");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("field notes\n".repeat(999).getBytes(StandardCharsets.US_ASCII));
        }
        assertRefused(file, "text file");
        assertRefused(
                Files.write(file, HexFormat.of().parseHex("425a6839" + "00".repeat(500))),
                "compressed with bzip2",
                "Unpack");
        assertRefused(Files.writeString(file, "<!DOCTYPE html><html>" + "<p>Sign in</p>\n".repeat(500)), "web page");
        assertRefused(Files.writeString(file, "1 2 3\r\n".repeat(5000), StandardCharsets.UTF_16), "text file");
        assertRefused(Files.write(file, Arrays.copyOf(SavedLine.noise(500, 1).bytes(), 3000)), "truncated");
        assertRefused(save(SavedLine.noise(500, 1).header(3225, 0)), "format code 0", "input.format");
    }

    @Test
    void aTruncatedFileOffersItsWholeTraces() throws IOException {
        for (boolean su : new boolean[] {false, true}) {
            byte[] whole = SavedLine.noise(100, 1).with(line -> line.su = su).bytes();
            Path file = Files.write(scratch.resolve("cut"), Arrays.copyOf(whole, whole.length - 1000));
            assertRefused(file, "truncated", "22 whole traces", "input.allow-truncated=true");
            try (Survey survey = Reader.open(file, "input.allow-truncated=true")) {
                assertEquals(22, survey.traceCount());
                assertMentions(survey.warnings().get(0).text(), "truncated");
            }
        }
    }

    @Test
    void whatIsNoPrestackLineIsRefused() {
        assertRefused(
                save(SavedLine.clean().with(line -> line.traces.removeIf(trace -> trace.get(OFFSET) != 50))),
                "stacked section");
        assertRefused(
                save(SavedLine.clean().with(line -> line.traces.removeIf(trace -> trace.get(SOURCE_X) != 500))),
                "single shot");
        assertRefused(
                save(SavedLine.clean().each(trace -> trace.set(OFFSET, 0).place(1, x -> 0, x -> 0))),
                "offset 0",
                "headers.offset");
        assertRefused(save(SavedLine.clean().each(trace -> trace.set(CDP, 0).place(1, x -> 0, x -> 0))), "headers.cdp");
        assertRefused(save(SavedLine.clean().each(trace -> trace.set(CODE, 2))), "dead", "headers.trace-code=0");
    }

    @Test
    void aSurveyIn3dIsRefusedButAFeatheredCableIsNot() {
        SavedLine lines = new SavedLine();
        for (int row = 0; row < 4; row++) {
            int north = 50 * row;
            lines.traces.addAll(SavedLine.clean()
                    .each(trace -> trace.set(CDP, trace.get(CDP) + 20 * north).place(1, x -> x, x -> north))
                    .traces);
        }
        assertRefused(save(lines), "3-D", "geometry.force-2d");
        try (Survey survey = Reader.open(save(lines), "geometry.force-2d=true")) {
            assertEquals(124, survey.line().count());
        }
        Path feathered = save(SavedLine.clean().each(trace -> {
            double angle = Math.toRadians(12) * Math.sin(trace.get(SOURCE_X) / 500.0);
            trace.set(RECEIVER_X, trace.get(SOURCE_X) + trace.get(OFFSET) * Math.cos(angle))
                    .set(RECEIVER_X + 4, trace.get(OFFSET) * Math.sin(angle));
        }));
        assertEquals("", Reader.warnings(feathered));
    }

    @Test
    void degreesNeedOffsets() {
        for (int code : new int[] {0, 3}) {
            SavedLine line = SavedLine.clean()
                    .each(trace -> trace.set(UNITS, code).place(-10_000, x -> 2 + x / 55_800, x -> 60));
            try (Survey survey = Reader.open(save(line))) {
                assertEquals(25, survey.line().spacing(), 0.1);
                assertEquals(500, survey.line().farHalfOffset());
            }
            assertRefused(save(line.each(trace -> trace.set(OFFSET, 0))), "degrees", "no usable offsets");
        }
    }

    @Test
    void contradictionsNameTheSettingThatSettlesThem() {
        Path file = save(SavedLine.clean().header(3217, 2000));
        assertRefused(file, "2000", "4000", "input.interval");
        assertOrdinaryGeometry(file, "input.interval=0.004");
        file = save(SavedLine.clean()
                .each(trace -> trace.place(-100, x -> x, x -> 0).set(SCALAR, 0)));
        assertRefused(file, "0.0100 times", "geometry.offsets=header");
        assertOrdinaryGeometry(file, "geometry.offsets=header");
        file = save(SavedLine.clean().each(trace -> trace.set(OFFSET, trace.get(OFFSET) / 0.3048)));
        assertRefused(file, "3.28 times", "geometry.offsets=coordinates");
        assertOrdinaryGeometry(file, "geometry.offsets=coordinates");
        file = save(SavedLine.clean()
                .each(trace -> trace.set(OFFSET, 10 * trace.get(OFFSET)).place(-10, x -> x, x -> 0)));
        assertMentions(Reader.warnings(file), "share their scalar");
        assertOrdinaryGeometry(file);
        assertOrdinaryGeometry(
                save(SavedLine.clean()
                        .each(trace ->
                                trace.set(OFFSET, trace.get(OFFSET) / 0.3048).place(-100, x -> x / 0.3048, x -> 0))),
                "input.units=ft");
    }

    @Test
    void tracesWithoutNavigationAreLeftOut() {
        SavedLine line = SavedLine.clean().each(trace -> trace.place(1, x -> 500_000 + x, x -> 4_000_000));
        line.traces.get(100).place(1, x -> 0, x -> 0);
        line.traces.get(200).set(RECEIVER_X, 0);
        assertMentions(Reader.warnings(save(line)), "2 of 1060 traces");
        assertOrdinaryGeometry(save(line));
    }

    @Test
    void doubtfulDataDrawAWarning() {
        assertEquals("", Reader.warnings(save(SavedLine.clean())));
        assertEquals("", Reader.warnings(save(SavedLine.clean().with(line -> line.format = 1))));
        assertMentions(Reader.warnings(save(SavedLine.clean().header(3225, 1))), "look like IEEE", "input.format=5");
        assertMentions(
                Reader.warnings(
                        save(SavedLine.clean().with(line -> line.format = 1).header(3225, 5))),
                "look like IBM",
                "input.format=1");
        assertMentions(
                Reader.warnings(save(
                        SavedLine.clean().each(trace -> trace.set(RECEIVER_ELEVATION, trace.get(RECEIVER_X) / 50.0)))),
                "relief",
                "statics.datum");
        assertMentions(
                Reader.warnings(save(SavedLine.clean().each(trace -> trace.set(99, trace.get(SOURCE_X) / 50.0)))),
                "statics.headers");
        assertMentions(
                Reader.warnings(save(SavedLine.clean()
                        .each(trace ->
                                trace.place(-10, x -> 2000 * Math.sin(x / 2000), x -> 2000 * Math.cos(x / 2000))))),
                "crooked");
    }

    @Test
    void correctedGathersDrawAWarning() {
        SavedLine line = SavedLine.clean().each(trace -> {
            double[] raw = Numbers.tabulate(trace.samples.length, i -> trace.samples[i]);
            for (int i = 0; i < raw.length; i++) {
                double time = 0.004 * i;
                double recorded = Math.hypot(time, trace.get(OFFSET) / (1950 + 380 * time));
                trace.samples[i] = recorded > 1.5 * time ? 0 : (float) Numbers.interpolate(raw, recorded / 0.004);
            }
        });
        assertMentions(Reader.warnings(save(line)), "NMO-corrected");
    }

    @Test
    void claimsBeyondTheLimitsAreRefusedInASmallHeap() throws IOException {
        assertRefusedInSmallHeap(
                save(SavedLine.noise(100, 1).revision2(header -> header.putInt(3268, Integer.MAX_VALUE))), "limit");
        assertRefusedInSmallHeap(
                save(SavedLine.noise(100, 1).revision2(header -> header.putLong(3512, 1L << 60))), "24 whole traces");
        Path sparse = save(SavedLine.noise(20, 1).each(trace -> trace.set(SavedLine.SAMPLES, 0)));
        try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
            file.setLength(3600 + 320L * 5_000_000);
        }
        assertRefusedInSmallHeap(sparse, "-Xmx");
        assertRefused(
                save(SavedLine.noise(100, 1)
                        .each(trace -> trace.place(1, x -> 0, x -> 0).set(OFFSET, 1e6 * trace.get(OFFSET)))),
                "limit");
        assertRefused(
                save(SavedLine.noise(100, 1)
                        .each(trace -> trace.place(1, x -> 0, x -> 0).set(CDP, 3e8 * trace.get(CDP)))),
                "limit");
    }

    private void assertRefusedInSmallHeap(Path file, String phrase) {
        assertMentions(
                Product.execute(Product.command(List.of("-Xmx256m"), "invert", file, "--out", scratch.resolve("run")))
                        .expect(2)
                        .err(),
                phrase);
    }

    @Test
    void infoGivesItsVerdictOnOneScreen() {
        String good = Product.run("info", save(SavedLine.clean())).expect(0).out();
        assertMentions(good, "Can be inverted.");
        assertTrue(good.lines().count() <= 24, good);
        assertMentions(
                Product.run("info", save(SavedLine.clean().header(3217, 2000)))
                        .expect(0)
                        .out(),
                "Cannot be inverted",
                "--set input.interval");
        assertMentions(
                Product.run("info", save(SavedLine.clean().each(trace -> trace.samples[0] = Float.NaN)))
                        .expect(0)
                        .out(),
                "1060 samples are NaN");
    }
}
