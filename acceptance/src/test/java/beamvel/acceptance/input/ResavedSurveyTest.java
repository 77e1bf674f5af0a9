package beamvel.acceptance.input;

import static beamvel.acceptance.input.SavedLine.CDP;
import static beamvel.acceptance.input.SavedLine.CODE;
import static beamvel.acceptance.input.SavedLine.DELAY;
import static beamvel.acceptance.input.SavedLine.INTERVAL;
import static beamvel.acceptance.input.SavedLine.MARGIN;
import static beamvel.acceptance.input.SavedLine.OFFSET;
import static beamvel.acceptance.input.SavedLine.RECEIVER_ELEVATION;
import static beamvel.acceptance.input.SavedLine.RECEIVER_X;
import static beamvel.acceptance.input.SavedLine.SAMPLES;
import static beamvel.acceptance.input.SavedLine.SOURCE_ELEVATION;
import static beamvel.acceptance.input.SavedLine.SOURCE_X;
import static beamvel.acceptance.input.SavedLine.UNITS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.acceptance.Product;
import beamvel.acceptance.SmallLine;
import beamvel.acceptance.input.SavedLine.Trace;
import beamvel.api.Model;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One survey, saved in many ways, gives one model. */
class ResavedSurveyTest {
    private static final double TOLERANCE = 0.002;
    private static final int LENGTH = SmallLine.LINE.gathers().get(0).time().count();

    @TempDir
    static Path scratch;

    private static Path cleanRun;

    /** How near a model must be to the clean survey's. */
    enum Same {
        BYTES,
        /** The headers differ, since they hold the survey's own numbers, coordinates and datum. */
        SAMPLES,
        NEARLY
    }

    record Way(String name, Same same, Consumer<SavedLine> change, String... settings) {
        @Override
        public String toString() {
            return name;
        }
    }

    @BeforeAll
    static void invertTheCleanSurvey() {
        cleanRun = invert("clean", List.of(SavedLine.clean().write(scratch.resolve("clean.sgy"))));
    }

    static Stream<Way> ways() {
        return Stream.of(codings(), headers(), geometries(), samples()).flatMap(ways -> ways);
    }

    private static Stream<Way> codings() {
        return Stream.of(
                new Way("IBM floats, extended text headers", Same.BYTES, line -> {
                    line.format = 1;
                    line.extendedTexts = 2;
                }),
                new Way("little-endian 16-bit, ASCII, uncounted text headers", Same.BYTES, line -> {
                    line.format = 3;
                    line.order = ByteOrder.LITTLE_ENDIAN;
                    line.text = StandardCharsets.US_ASCII;
                    line.extendedTexts = 2;
                    line.header(3505, -1);
                }),
                new Way("little-endian SU under a SEG-Y name", Same.BYTES, line -> {
                    line.su = true;
                    line.order = ByteOrder.LITTLE_ENDIAN;
                }),
                new Way("revision 2 doubles with extra trace headers", Same.BYTES, line -> {
                    line.format = 6;
                    line.extraHeaders = 1;
                    line.revision2(header ->
                            header.putInt(3506, 1).putInt(3268, LENGTH).putDouble(3272, 4000));
                }),
                new Way("24-bit, rubbish in revision 2 fields", Same.BYTES, line -> {
                    line.format = 7;
                    line.fileHeader = header -> IntStream.range(3260, 3600).forEach(i -> header.put(i, (byte) (7 * i)));
                }),
                new Way(
                        "traces of differing lengths",
                        Same.BYTES,
                        line -> line.each(trace -> trace.window(0, LENGTH - trace.get(CDP) % MARGIN))));
    }

    private static Stream<Way> headers() {
        return Stream.of(
                new Way(
                        "a stale binary header",
                        Same.BYTES,
                        line -> line.header(3221, 501).header(3217, 2000)),
                new Way(
                        "stale trace headers",
                        Same.BYTES,
                        line -> line.each(trace -> trace.set(SAMPLES, 501).set(INTERVAL, 2000))),
                new Way(
                        "wrong format and interval, fields moved",
                        Same.BYTES,
                        line -> line.header(3225, 1)
                                .with(saved -> saved.micros = 2000)
                                .each(trace -> trace.set(193, trace.get(CDP))
                                        .set(233, trace.get(SOURCE_X))
                                        .set(CDP, 7)
                                        .set(SOURCE_X, 0)),
                        "input.format=5",
                        "input.interval=0.004",
                        "headers.cdp=193",
                        "headers.source-x=233"),
                new Way("shuffled, with duplicate, dead and auxiliary traces", Same.BYTES, line -> {
                    for (int i = 0; i < 40; i++) {
                        line.traces.add(line.traces.get(20 * i).copy());
                        line.traces.add(line.traces
                                .get(20 * i + 1)
                                .copy()
                                .window(30, LENGTH)
                                .set(CODE, 2 + i % 7));
                    }
                    Collections.shuffle(line.traces, new Random(1));
                }));
    }

    private static Stream<Way> geometries() {
        return Stream.of(
                new Way(
                        "scalars trace by trace, no offsets",
                        Same.BYTES,
                        line -> line.each(trace -> trace.set(OFFSET, 0)
                                .place(new int[] {0, -10, -1000, 10}[trace.get(CDP) % 4], x -> x, x -> 0))),
                new Way(
                        "split spreads with signed offsets",
                        Same.BYTES,
                        line -> line.each(trace -> {
                            int source = trace.get(SOURCE_X);
                            if (trace.get(OFFSET) % 200 < 100) {
                                trace.set(SOURCE_X, trace.get(RECEIVER_X))
                                        .set(RECEIVER_X, source)
                                        .set(OFFSET, -trace.get(OFFSET));
                            }
                        })),
                new Way(
                        "shot order, no CDP numbers",
                        Same.BYTES,
                        line -> line.each(trace -> trace.set(CDP, 0))
                                .traces
                                .sort(Comparator.comparingInt(trace -> trace.get(SOURCE_X)))),
                new Way(
                        "shot numbers in the CDP field",
                        Same.BYTES,
                        line -> line.each(trace -> trace.set(CDP, trace.get(SOURCE_X) / 50.0))),
                new Way(
                        "only CDP X, and CDP numbers that skip",
                        Same.SAMPLES,
                        line -> line.each(trace -> trace.set(181, (trace.get(SOURCE_X) + trace.get(RECEIVER_X)) / 2.0)
                                .set(CDP, 1000 + 3 * trace.get(CDP))
                                .place(1, x -> 0, x -> 0))),
                new Way(
                        "feet",
                        Same.SAMPLES,
                        line -> line.header(3255, 2)
                                .each(trace -> trace.set(OFFSET, trace.get(OFFSET) / 0.3048)
                                        .place(-100, x -> x / 0.3048, x -> 0))),
                new Way(
                        "CDP numbers that fall eastward",
                        Same.NEARLY,
                        line -> line.each(trace -> trace.place(1, x -> 9000 - x, x -> 0))),
                new Way(
                        "a diagonal UTM line in whole metres, no CDP numbers",
                        Same.NEARLY,
                        line -> line.each(trace -> trace.set(CDP, 0)
                                .place(
                                        1,
                                        x -> 32_431_000.3 + x * Math.cos(0.9),
                                        x -> 6_712_000.6 + x * Math.sin(0.9)))),
                // An arc that sways 30 m, on which the stations keep their distances.
                new Way(
                        "a gently crooked line",
                        Same.NEARLY,
                        line -> line.each(trace ->
                                trace.place(-100, x -> 5e4 * Math.sin(x / 5e4), x -> 5e4 * Math.cos(x / 5e4)))),
                // At 60 degrees north, a second of longitude on the WGS 84 ellipsoid is 15.5 m.
                new Way(
                        "seconds of arc",
                        Same.NEARLY,
                        line -> line.each(
                                trace -> trace.set(UNITS, 2).place(-1000, x -> 7200 + x / 15.5, x -> 216_000))),
                new Way(
                        "no coordinates",
                        Same.NEARLY,
                        line -> line.each(trace -> trace.place(1, x -> 0, x -> 0)),
                        "geometry.cmp-spacing=25"));
    }

    private static Stream<Way> samples() {
        return Stream.of(
                new Way(
                        "a delay with its scalar",
                        Same.BYTES,
                        line -> line.each(trace -> trace.window(MARGIN, LENGTH - MARGIN)
                                .set(DELAY, 40 * MARGIN)
                                .set(215, -10))),
                new Way(
                        "a negative delay",
                        Same.BYTES,
                        line -> line.each(
                                trace -> trace.window(-25, LENGTH + 25).set(DELAY, -100))),
                new Way(
                        "NaN and infinite samples",
                        Same.BYTES,
                        line -> line.each(trace -> {
                            trace.samples[3] = Float.NaN;
                            trace.samples[LENGTH - 2] = Float.NEGATIVE_INFINITY;
                        })),
                new Way(
                        "header statics",
                        Same.BYTES,
                        line -> line.each(trace -> trace.window(hill(trace, SOURCE_X) + hill(trace, RECEIVER_X), LENGTH)
                                .set(99, 4 * hill(trace, SOURCE_X))
                                .set(101, 4 * hill(trace, RECEIVER_X))),
                        "statics.headers=add"),
                new Way(
                        "hills above a datum",
                        Same.SAMPLES,
                        line -> line.each(trace -> trace.window(
                                        -hill(trace, SOURCE_X) - hill(trace, RECEIVER_X), LENGTH)
                                .set(SOURCE_ELEVATION, 300 + 8 * hill(trace, SOURCE_X))
                                .set(RECEIVER_ELEVATION, 300 + 8 * hill(trace, RECEIVER_X))),
                        "statics.datum=300",
                        "statics.velocity=2000"),
                new Way("amplitudes of 1e-20", Same.NEARLY, line -> line.each(trace -> trace.scale(1e-24))),
                new Way("amplitudes of 1e20", Same.NEARLY, line -> line.each(trace -> trace.scale(1e16))));
    }

    /** In samples. */
    private static int hill(Trace trace, int position) {
        return (int) Math.round(3 * Math.sin(trace.get(position) / 130.0));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void givesTheSameModel(Way way) throws IOException {
        Path file = SavedLine.clean().with(way.change()).write(scratch.resolve(way.name() + ".sgy"));
        assertSame(way.same(), invert(way.name(), List.of(file), way.settings()));
    }

    @Test
    void aLineMayComeInSeveralFiles() throws IOException {
        SavedLine first = SavedLine.clean();
        SavedLine second = SavedLine.clean().with(line -> line.su = true);
        first.traces.removeIf(trace -> trace.get(SOURCE_X) > 1000);
        second.traces.removeIf(trace -> trace.get(SOURCE_X) <= 1000);
        assertSame(
                Same.BYTES,
                invert("parts", List.of(second.write(scratch.resolve("2.su")), first.write(scratch.resolve("1.sgy")))));
    }

    @Test
    void theLocaleChangesNoOutput() throws IOException {
        Path run = scratch.resolve("turkish");
        Product.execute(Product.command(
                        List.of("-Duser.language=tr", "-Duser.country=TR"),
                        "invert",
                        scratch.resolve("clean.sgy"),
                        "--out",
                        run,
                        "--set",
                        "GEOMETRY.OFFSETS=COORDINATES"))
                .expect(0);
        assertSame(Same.BYTES, run);
    }

    private static Path invert(String name, List<Path> files, String... settings) {
        Path run = scratch.resolve(name);
        List<Object> arguments = new ArrayList<>(
                List.of("invert", "--out", run, "--set", "output.image=false", "--set", "trust.error-bars=false"));
        arguments.addAll(files);
        Arrays.stream(settings).forEach(setting -> arguments.addAll(List.of("--set", setting)));
        Product.run(arguments.toArray()).expect(0);
        return run;
    }

    private static void assertSame(Same same, Path run) throws IOException {
        if (same != Same.NEARLY) {
            for (String name : same == Same.BYTES
                    ? List.of("velocity.sgy", "velocity.rsf", "velocity.bin", "vrms.csv", "vrms.par")
                    : List.of("velocity.bin")) {
                assertEquals(-1, Files.mismatch(cleanRun.resolve(name), run.resolve(name)), name);
            }
            return;
        }
        Model clean = Model.read(cleanRun);
        Model other = Model.read(run);
        assertEquals(clean.columnCount(), other.columnCount());
        assertEquals(clean.depthStep(), other.depthStep());
        double worst = 0;
        for (int column = 0; column < clean.columnCount(); column++) {
            float[] expected = clean.velocities(column);
            float[] found = other.velocities(column);
            assertEquals(expected.length, found.length, 1);
            for (int k = 0; k < Math.min(expected.length, found.length); k++) {
                worst = Math.max(worst, Math.abs(found[k] / expected[k] - 1));
            }
        }
        assertTrue(worst <= TOLERANCE, "a cell differs by " + 100 * worst + " %");
    }
}
