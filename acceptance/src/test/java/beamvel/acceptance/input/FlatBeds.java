package beamvel.acceptance.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.Numbers;
import beamvel.seismic.Survey;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Shots over beds in rock of 2000 m/s, in shot order, with times from formulas. */
final class FlatBeds {
    static final int RECORD = 9;
    static final int CHANNEL = 13;
    static final int SHOTS = 24;
    static final int CHANNELS = 20;
    static final double VELOCITY = 2000;

    private FlatBeds() {}

    /** Shots and receivers 40 m apart, with the spread ahead. */
    static SavedLine line() {
        return line(channel -> 40.0 * channel, x -> 0, x -> 0);
    }

    /**
     * @param offset signed, for a channel from 1
     * @param ground the elevation at an x
     * @param fold by how much the beds are deeper at an x
     */
    static SavedLine line(IntToDoubleFunction offset, DoubleUnaryOperator ground, DoubleUnaryOperator fold) {
        Random random = new Random(5);
        SavedLine line = new SavedLine().header(3255, 1).header(3501, 0x100);
        for (int shot = 0; shot < SHOTS; shot++) {
            for (int channel = 1; channel <= CHANNELS; channel++) {
                double source = 1000 + 40 * shot;
                double receiver = source + offset.applyAsDouble(channel);
                double heights = ground.applyAsDouble(source) + ground.applyAsDouble(receiver);
                float[] samples = new float[250];
                for (double depth : new double[] {270, 460, 690}) {
                    addPulse(
                            samples,
                            Math.hypot(
                                            2 * (depth + fold.applyAsDouble((source + receiver) / 2)) + heights,
                                            receiver - source)
                                    / VELOCITY,
                            1);
                }
                for (int i = 0; i < samples.length; i++) {
                    samples[i] += (float) (0.1 * random.nextGaussian());
                }
                line.traces.add(new SavedLine.Trace(samples)
                        .set(RECORD, 101 + shot)
                        .set(CHANNEL, channel)
                        .set(SavedLine.CODE, 1)
                        .set(SavedLine.SCALAR, 1)
                        .set(SavedLine.OFFSET, receiver - source)
                        .set(SavedLine.SOURCE_X, source)
                        .set(SavedLine.RECEIVER_X, receiver)
                        .set(SavedLine.SOURCE_ELEVATION, ground.applyAsDouble(source))
                        .set(SavedLine.RECEIVER_ELEVATION, ground.applyAsDouble(receiver)));
            }
        }
        return line;
    }

    /** A Ricker pulse of 25 Hz. */
    static void addPulse(float[] samples, double time, double size) {
        for (int i = 0; i < samples.length; i++) {
            double square = Numbers.square(Math.PI * 25 * (0.004 * i - time));
            samples[i] += (float) (size * (1 - 2 * square) * Math.exp(-square));
        }
    }

    /** Leaves only the record and channel numbers. */
    static SavedLine wiped(SavedLine line) {
        return line.each(trace -> trace.fields.keySet().retainAll(Set.of(RECORD, CHANNEL, SavedLine.CODE)));
    }

    /** The same gathers, stations and samples. */
    static void assertSame(Path clean, Path other, String... assignments) {
        try (Survey expected = Reader.open(clean);
                Survey found = Reader.open(other, assignments)) {
            assertArrayEquals(expected.line().positions(), found.line().positions(), 0.01);
            for (int g = 0; g < expected.line().count(); g++) {
                assertArrayEquals(expected.read(g).halfOffsets(), found.read(g).halfOffsets(), 0.01);
                assertArrayEquals(expected.read(g).traces(), found.read(g).traces());
            }
            assertEquals(expected.sources(), found.sources());
            assertEquals(expected.receivers(), found.receivers());
        }
    }
}
