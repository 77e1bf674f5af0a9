package beamvel.acceptance.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.acceptance.Product;
import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Numbers;
import beamvel.seismic.HeaderField;
import beamvel.seismic.LineFrame;
import beamvel.seismic.Section;
import beamvel.seismic.SegyWriter;
import beamvel.seismic.SeismicFile;
import beamvel.seismic.Survey;
import beamvel.seismic.VelocityReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilePropertiesTest {
    /** Only a hang takes this long. */
    private static final Duration FOR_EVER = Duration.ofSeconds(60);

    private Path file;

    @BeforeProperty
    void createFile() throws IOException {
        file = Files.createTempFile("beamvel", ".sgy");
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(file);
    }

    private static SavedLine anyCoding(Random random, int samples) {
        SavedLine line = SavedLine.noise(samples, random.nextLong());
        line.su = random.nextInt(3) == 0;
        line.order = random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        line.format = line.su ? 5 : new int[] {1, 2, 3, 5, 6, 7, 8, 9, 10, 11, 12, 15, 16}[random.nextInt(13)];
        line.extendedTexts = random.nextInt(3);
        line.micros = 1 + random.nextInt(65_535);
        return line;
    }

    @Property(seed = "1", tries = 300)
    void anyCodingIsReadBack(@ForAll long seed) {
        Random random = new Random(seed);
        // Multiples of 257 read the same in both byte orders.
        SavedLine line =
                anyCoding(random, random.nextBoolean() ? 257 * (1 + random.nextInt(4)) : 16 + random.nextInt(600));
        try (Survey survey = Reader.open(line.write(file))) {
            assertEquals(line.micros / 1e6, survey.line().time().step());
            assertEquals(line.traces.size(), survey.traceCount());
            for (int trace = 0; trace < survey.traceCount(); trace++) {
                assertArrayEquals(line.traces.get(trace).samples, survey.samples(trace));
            }
        }
    }

    @Property(seed = "2", tries = 150)
    void aSectionOnAnyAxisIsReadBackWithNoFieldWrapped(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        boolean inDepth = random.nextBoolean();
        double unit = inDepth ? 1e-3 : 1e-6;
        double step = unit * (random.nextBoolean() ? 1 + random.nextInt(100_000) : 10 + 20_000 * random.nextDouble());
        Axis down = new Axis(2 + random.nextInt((int) Math.min(70_000, 1e9 * unit / step)), 0, step);
        double[] positions = {-3e7 * random.nextDouble(), 4e7 * random.nextDouble()};
        int[] cdps = {random.nextInt(), random.nextInt()};
        try (OutputStream out = Files.newOutputStream(file)) {
            SegyWriter.write(
                    new Section(
                            "a ramp",
                            inDepth,
                            down,
                            LineFrame.EASTWARD,
                            cdps,
                            positions,
                            new int[2],
                            i -> Numbers.tabulate(down.count(), down::at)),
                    out);
        }
        try (SeismicFile read = SeismicFile.open(file)) {
            double stored = read.layout().interval() * 1e6 * unit;
            float[] samples = read.samples(1);
            assertTrue(samples.length <= Short.MAX_VALUE && read.layout().interval() <= Short.MAX_VALUE / 1e6);
            assertEquals(down.last(), stored * (samples.length - 1), stored);
            for (int k = 0; k < samples.length; k += 97) {
                assertEquals(k * stored, samples[k], 1e-6 * down.last());
            }
            assertEquals(cdps[1], read.headers().get(1).cdp());
            assertEquals(positions[0], read.headers().get(0).source().east(), 0.05);
        }
    }

    @Property(seed = "3", tries = 3000, shrinking = ShrinkingMode.OFF)
    void aMutatedFileIsReadOrRefused(@ForAll long seed) throws IOException {
        String setting = writeMutated(new Random(seed));
        assertTimeoutPreemptively(FOR_EVER, () -> readOrRefuse(setting));
    }

    @Test
    void aJobOnAMutatedFileEndsInAResultOrARefusal(@TempDir Path scratch) throws IOException {
        file = scratch.resolve("line.sgy");
        for (int seed = 0; seed < 16; seed++) {
            Object[] command = {
                "invert", file, "--out", scratch.resolve("run" + seed), "--set", writeMutated(new Random(7919L * seed))
            };
            Product.Result result = assertTimeoutPreemptively(FOR_EVER, () -> Product.run(command));
            assertTrue(result.status() == 0 || result.status() == 2, "seed " + seed + ": " + result.err());
        }
    }

    /** Returns a setting to read the file with. */
    private String writeMutated(Random random) throws IOException {
        SavedLine line = anyCoding(random, 40);
        for (int i = random.nextInt(4); i > 0; i--) {
            mutateAField(line, random);
        }
        byte[] bytes = line.bytes();
        for (int i = random.nextInt(3) == 0 ? random.nextInt(30) : 0; i > 0; i--) {
            bytes[random.nextBoolean() ? 3200 + random.nextInt(400) : random.nextInt(bytes.length)] =
                    (byte) random.nextInt();
        }
        Files.write(file, random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length + 500)) : bytes);
        String[] settings = {
            "input.allow-truncated=true", "geometry.offsets=header", "headers.cdp=0", "statics.headers=add"
        };
        return settings[random.nextInt(settings.length)];
    }

    private static void mutateAField(SavedLine line, Random random) {
        List<HeaderField> fields = Stream.of(HeaderField.values())
                .filter(field -> field.position() > 0)
                .toList();
        HeaderField field = fields.get(random.nextInt(fields.size()));
        int[] values = {
            0,
            1,
            -1,
            2,
            3,
            4,
            -10_000,
            10_000,
            Integer.MIN_VALUE,
            Integer.MAX_VALUE,
            random.nextInt(),
            random.nextInt(3000)
        };
        int value = values[random.nextInt(values.length)];
        switch (random.nextInt(5)) {
            case 0 -> line.each(trace -> trace.set(field.position(), value));
            case 1 -> line.each(trace -> trace.set(field.position(), values[random.nextInt(values.length)]));
            case 2 -> line.traces.get(random.nextInt(line.traces.size())).set(field.position(), value);
            case 3 -> line.header(new int[] {3217, 3221, 3225, 3255, 3501, 3505}[random.nextInt(6)], value);
            default -> {
                int position = new int[] {3268, 3272, 3506, 3512, 3516, 3520, 3524, 3528}[random.nextInt(8)];
                line.revision2(header -> header.putInt(position, value));
            }
        }
    }

    private void readOrRefuse(String setting) throws IOException {
        try (Survey survey = Reader.open(file, setting)) {
            double[] positions = survey.line().positions();
            for (int g = 0; g < positions.length; g++) {
                assertTrue(g == 0 || positions[g] > positions[g - 1]);
                for (float[] trace : survey.read(g).traces()) {
                    assertEquals(survey.line().time().count(), trace.length);
                    assertTrue(IntStream.range(0, trace.length).allMatch(i -> Float.isFinite(trace[i])));
                }
            }
            assertTrue(survey.shots().length > 0);
            SegyWriter.write(
                    Section.under(survey, "", false, new Axis(1, 0, 0.004), i -> new double[1]),
                    OutputStream.nullOutputStream());
            VelocityReader.read(file, survey);
        } catch (BadInputException e) {
            Reader.assertMentions(e.getMessage(), file.toString(), "\n");
        }
    }
}
