package beamvel.acceptance.input;

import static beamvel.acceptance.input.SavedLine.CDP;
import static beamvel.acceptance.input.SavedLine.DELAY;
import static beamvel.acceptance.input.SavedLine.OFFSET;
import static beamvel.acceptance.input.SavedLine.RECEIVER_X;
import static beamvel.acceptance.input.SavedLine.SOURCE_X;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.job.Inputs;
import beamvel.config.InputKeys;
import beamvel.config.Key;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Gather;
import beamvel.core.Line;
import beamvel.seismic.HeaderField;
import beamvel.seismic.Point;
import beamvel.seismic.Survey;
import beamvel.seismic.TraceGeometry;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyTest {
    @TempDir
    Path scratch;

    private Survey open(SavedLine line, String... settings) {
        return Reader.open(line.write(scratch.resolve("line")), settings);
    }

    @Test
    void longTracesAndLongIntervalsAreReadUnsigned() {
        for (boolean su : new boolean[] {false, true}) {
            try (Survey survey = open(SavedLine.noise(40_000, 1).with(line -> line.su = su))) {
                assertEquals(new Axis(40_000, 0, 0.004), survey.line().time());
            }
            try (Survey survey =
                    open(SavedLine.noise(100, 1).with(line -> line.su = su).with(line -> line.micros = 50_000))) {
                assertEquals(new Axis(100, 0, 0.05), survey.line().time());
            }
        }
        try (Survey survey = open(SavedLine.noise(70_000, 1)
                .with(line -> line.micros = 62)
                .revision2(header -> header.putInt(3268, 70_000).putDouble(3272, 62.5)))) {
            assertEquals(new Axis(70_000, 0, 62.5e-6), survey.line().time());
        }
    }

    @Test
    void aDelayBetweenSamplesIsInterpolated() {
        DoubleUnaryOperator wave = time -> Math.sin(2 * Math.PI * 40 * time);
        SavedLine line = SavedLine.noise(100, 1).each(trace -> {
            trace.set(DELAY, trace.get(CDP) - 3);
            for (int i = 0; i < 100; i++) {
                trace.samples[i] = (float) wave.applyAsDouble(0.001 * trace.get(DELAY) + 0.004 * i);
            }
        });
        try (Survey survey = open(line)) {
            for (int trace = 0; trace < survey.traceCount(); trace++) {
                for (int i = 10; i < 90; i++) {
                    assertEquals(wave.applyAsDouble(0.004 * i), survey.samples(trace)[i], 0.005);
                }
            }
        }
    }

    @Test
    void integersAreScaledByTheirWeightingFactor() {
        SavedLine line = SavedLine.noise(50, 1).with(saved -> saved.format = 3).each(trace -> trace.set(169, 3));
        try (Survey survey = open(line)) {
            assertEquals(line.traces.get(0).samples[7] / 8, survey.samples(0)[7]);
        }
    }

    @Test
    void aRangeOfCdpsOffsetsAndTimesCanBeSelected() {
        try (Survey whole = Reader.open(SavedLine.clean().write(scratch.resolve("whole")));
                Survey part = open(
                        SavedLine.clean(),
                        "select.first-cdp=40",
                        "select.last-cdp=49",
                        "select.min-offset=200",
                        "select.max-offset=600",
                        "select.min-time=0.4",
                        "select.max-time=0.8")) {
            assertArrayEquals(IntStream.range(40, 50).toArray(), part.line().cdps());
            assertEquals(whole.line().positions()[39], part.line().positions()[0]);
            Gather gather = part.read(1);
            assertArrayEquals(new double[] {125, 175, 225, 275}, gather.halfOffsets());
            assertEquals(0.8, gather.time().last(), 1e-9);
            assertArrayEquals(new float[90], Arrays.copyOf(gather.traces()[0], 90), 1e-30f);
            assertArrayEquals(
                    Arrays.copyOfRange(whole.read(40).traces()[2], 100, 201),
                    Arrays.copyOfRange(gather.traces()[0], 100, 201));
        }
        Reader.assertMentions(
                assertThrows(BadInputException.class, () -> open(SavedLine.clean(), "select.first-cdp=900"))
                        .getMessage(),
                "CDPs 1 to 124");
    }

    @Test
    void gapsAndScatterKeepPositionsRising() {
        Random random = new Random(1);
        SavedLine line = SavedLine.clean();
        line.traces.removeIf(trace -> trace.get(CDP) / 10 == 5 || random.nextInt(4) == 0);
        line.each(trace ->
                trace.place(-10, x -> x + 10 * random.nextGaussian(), x -> 0).set(OFFSET, 0));
        for (String numbers : List.of("headers.cdp=21", "headers.cdp=0")) {
            try (Survey survey = open(line, numbers, "geometry.cmp-spacing=25")) {
                Line found = survey.line();
                assertEquals(line.traces.size(), survey.traceCount());
                assertEquals(25, found.spacing(), 1.5);
                IntStream.range(1, found.count())
                        .forEach(g -> assertTrue(found.positions()[g] > found.positions()[g - 1]));
            }
        }
    }

    @Test
    void positionsMapBackOntoACrookedLine() {
        DoubleUnaryOperator north = x -> 5000 + 60 * Math.sin(x / 900);
        try (Survey survey =
                open(SavedLine.clean().each(trace -> trace.place(-100, x -> x, north)), "select.max-offset=300")) {
            for (double position : survey.line().positions()) {
                Point place = survey.frame().pointAt(position);
                assertEquals(north.applyAsDouble(place.east()), place.north(), 1);
            }
        }
    }

    @Test
    void shotsComeWithTheirPositionsAndDepths() {
        SavedLine line =
                SavedLine.clean().each(trace -> trace.set(69, -10).set(49, 80).set(41, -120));
        try (Survey survey = open(line)) {
            int[][] shots = survey.shots();
            assertEquals(53, shots.length);
            assertEquals(20, shots[2].length);
            assertEquals(new TraceGeometry(100, 300, 8, 12), survey.geometry(shots[2][3]));
            line.traces.removeIf(trace -> trace.get(SOURCE_X) != 100 || trace.get(RECEIVER_X) != 300);
            assertArrayEquals(line.traces.get(0).samples, survey.samples(shots[2][3]));
        }
    }

    @Test
    void eachHeaderKeyDescribesItsField() {
        for (Key<Integer> key : InputKeys.HEADERS) {
            HeaderField field = Inputs.readOptions(Settings.NONE.with(key.name(), "1"))
                    .positions()
                    .keySet()
                    .iterator()
                    .next();
            Reader.assertMentions(key.meaning(), field.bytes() + "-byte", "Unset: " + field.position() + ".");
        }
    }
}
