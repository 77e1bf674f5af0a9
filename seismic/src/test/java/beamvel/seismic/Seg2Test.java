package beamvel.seismic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Numbers;
import beamvel.core.Station;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Seg2Test {
    private static final String INTERVAL = "SAMPLE_INTERVAL 0.001";

    @TempDir
    Path scratch;

    private static LineFiles open(Path file) {
        return LineFiles.open(List.of(file), ReadOptions.Coding.AS_STATED);
    }

    @Test
    void everyFormatAndByteOrderGivesItsSamplesBack() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Seg2Shot shot = new Seg2Shot();
            shot.format = 1 + seed % 5;
            shot.order = seed % 2 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            double descaling = Math.scalb(1.0, -random.nextInt(9));
            for (int trace = random.nextInt(4); trace >= 0; trace--) {
                shot.add(
                        Numbers.tabulate(
                                1 + random.nextInt(50),
                                i -> Math.scalb(
                                        random.nextInt(65_535) - 32_767.0, shot.format == 1 ? 0 : random.nextInt(16))),
                        INTERVAL,
                        "descaling_factor  " + descaling);
            }
            try (LineFiles files = open(shot.write(scratch.resolve("shot.dat")))) {
                assertEquals(shot.traces.size(), files.traces());
                assertEquals(0.001, files.interval());
                for (int trace = 0; trace < files.traces(); trace++) {
                    float[] read = files.samples(trace);
                    assertArrayEquals(
                            Numbers.times(descaling, shot.traces.get(trace).samples()),
                            Numbers.tabulate(read.length, i -> read[i]),
                            0,
                            "seed " + seed);
                }
            }
        }
    }

    /** Six points 1 m apart into twelve fixed receivers, with a pre-trigger of 40 ms and a blow for each sign. */
    private Path line(String delay, IntFunction<int[]> signs) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "line");
        Random random = new Random(1);
        int record = 0;
        for (int point = 0; point < 6; point++) {
            for (int sign : signs.apply(point)) {
                Seg2Shot shot = new Seg2Shot();
                for (int receiver = 0; receiver < 12; receiver++) {
                    double offset = Math.abs(receiver + 0.5 - point);
                    shot.add(
                            Numbers.plus(
                                    Made.pulse(0.06 + offset / 200, sign / (1 + offset), random),
                                    0.3,
                                    Made.pulse(0.17, 0.1, random)),
                            INTERVAL,
                            "DELAY " + delay,
                            "SOURCE_LOCATION " + point + " 0 7,5",
                            "RECEIVER_LOCATION " + receiver + ".5 0 7.25");
                }
                shot.write(folder.resolve(++record + ".dat"));
            }
        }
        return folder;
    }

    @Test
    void positionsDelayAndRecordNumbersComeFromTheStringsAndNames() throws IOException {
        try (Survey survey = Survey.open(List.of(line("-0.04", point -> new int[] {1})), ReadOptions.NONE)) {
            assertEquals(new Station(2, 2, 7.5, 0), survey.sources().get(2));
            assertEquals(new Station(3, 3.5, 7.25, 0), survey.receivers().get(3));
            assertEquals(-0.04, survey.firstTime());
            int trace = survey.shots()[2][5];
            assertEquals(3, survey.header(HeaderField.RECORD, trace));
            assertEquals(6, survey.header(HeaderField.CHANNEL, trace));
            assertEquals(20 + 3.5 * 5, Waveform.peak(survey.samples(trace)), 0.5);
        }
    }

    @Test
    void aPreTriggerThatIsWrittenAsPositiveShowsInTheTraces() throws IOException {
        try (Survey survey = Survey.open(List.of(line("0.04", point -> new int[] {1})), ReadOptions.NONE)) {
            assertEquals(-0.04, survey.firstTime());
            assertTrue(survey.warnings().get(0).text().contains("input.delay=0.04"));
        }
        try (Survey survey = Survey.open(List.of(line("0.2", point -> new int[] {1})), ReadOptions.NONE)) {
            assertEquals(0.2, survey.firstTime());
        }
    }

    @Test
    void likeBlowsAreStackedAndOppositeOnesSubtractedInWhicheverOrder() throws IOException {
        assertBlows(line("-0.04", point -> new int[] {1, 1, 1}), 0.03);
        assertBlows(line("-0.04", point -> point % 3 == 2 ? new int[] {-1, 1} : new int[] {1, -1}), 0);
    }

    private static void assertBlows(Path folder, double unreversed) {
        try (Survey survey = Survey.open(List.of(folder), ReadOptions.NONE)) {
            assertEquals(72, survey.traceCount());
            for (int point = 0; point < 6; point++) {
                float[] nearest = survey.shot(point).traces()[point];
                assertEquals(1 / 1.5, nearest[22], 0.02, "point " + point);
                assertEquals(unreversed, nearest[130], 0.005);
            }
        }
    }

    private static Seg2Shot small(Random random) {
        Seg2Shot shot = new Seg2Shot();
        shot.format = 1 + random.nextInt(5);
        shot.order = random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        shot.strings.add("UNITS METERS");
        for (int trace = 0; trace < 9; trace++) {
            shot.add(
                    Numbers.tabulate(24, i -> random.nextInt(200) - 100),
                    INTERVAL,
                    "DELAY -0.002",
                    "DESCALING_FACTOR 1.5E-003",
                    "CHANNEL_NUMBER " + (1 + trace % 3),
                    "SHOT_SEQUENCE_NUMBER " + (1 + trace / 3),
                    "SOURCE_LOCATION " + trace / 3,
                    "RECEIVER_LOCATION " + (trace / 3 + 2 + 2 * (trace % 3)) + " 0 1.5");
        }
        return shot;
    }

    @Test
    void damageIsNamed() {
        byte[] sound = small(new Random(1)).bytes();
        Path file = scratch.resolve("shot.sg2");
        Made.assertRefused(
                () -> open(Made.write(file, Arrays.copyOf(sound, sound.length - 9))),
                "8 whole traces",
                "input.allow-truncated");
        byte[] shifted = sound.clone();
        shifted[36] ^= 2;
        shifted[39] ^= 2;
        Made.assertRefused(() -> open(Made.write(file, shifted)), "shot.sg2");
        Made.assertRefused(
                () -> open(new Seg2Shot()
                        .add(new double[9], "SAMPLE_INTERVAL 4e-10")
                        .write(file)),
                "radar");
    }

    @Test
    void anyDamageEndsInALineOrARefusal() {
        Fuzz.run("SEG-2", random -> {
            Path file = Made.write(
                    scratch.resolve("shot.dat"),
                    Fuzz.damaged(small(random).bytes(), "\0\0\u00ff\u007f\u0080 -.e90", random));
            try (Survey survey = Survey.open(List.of(file), ReadOptions.NONE)) {
                for (float sample : survey.samples(survey.traceCount() - 1)) {
                    assertTrue(Float.isFinite(sample));
                }
            }
        });
    }
}
