package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.job.JobResult;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.storage.RunFolder;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.Earth;
import beamvel.synthetic.ModelError;
import beamvel.synthetic.SyntheticLine;
import beamvel.synthetic.WaveModelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lines of more than six cables, which are inverted in segments. */
class LongLineTest {
    private static final Acquisition ACQUISITION =
            new Acquisition(new Axis(120, 0, 50), new Axis(16, 50, 50), new Axis(201, 0, 0.004), 18, false);

    private static final SyntheticLine UNBROKEN = model(x -> 0);

    @TempDir
    Path scratch;

    private static double velocity(double x, double z) {
        return (1900 + 0.8 * z) * (1 + 0.08 * Math.sin(x / 1200));
    }

    /** @param drop how far the beds are lowered at a position */
    private static SyntheticLine model(DoubleUnaryOperator drop) {
        Earth earth = new Earth(
                LongLineTest::velocity,
                (x, z) -> 0.05
                        * (Earth.thinBed(z - drop.applyAsDouble(x) - 300, 9)
                                + Earth.thinBed(z - drop.applyAsDouble(x) - 580, 9)));
        return SyntheticLine.model(new WaveModelling(earth, ACQUISITION, 650, 1750, 50), ACQUISITION);
    }

    private JobResult invert(SyntheticLine line) {
        return Inversions.run(
                "beam2d", line.write(new RunFolder(scratch), "long.sgy"), scratch.resolve("run"), Settings.NONE);
    }

    private static double error(JobResult result, double left, double right) {
        return ModelError.of(
                        result.model().orElseThrow(),
                        LongLineTest::velocity,
                        new ModelError.Region(left, right, 50, 560, 50))
                .velocity();
    }

    private static List<Integer> breaks(JobResult result) {
        return result.findings().lines().stream()
                .filter(line -> line.startsWith("The beds break"))
                .flatMap(line -> Pattern.compile("CDP (\\d+)").matcher(line).results())
                .map(cdp -> Integer.valueOf(cdp.group(1)))
                .toList();
    }

    @Test
    void segmentsJoinSmoothly() throws IOException {
        JobResult result = invert(UNBROKEN);
        assertTrue(Files.readString(scratch.resolve("run/job.conf")).contains("segments = 6"));
        assertEquals(List.of(), breaks(result));
        assertEquals(0, error(result, 600, 5800), 1);
    }

    @Test
    void segmentsEndAtAFault() {
        JobResult result = invert(model(x -> x > 2500 ? -70 : 0));
        assertEquals(1, breaks(result).size());
        // CDP n lies at 25 n metres.
        assertEquals(2500, 25 * breaks(result).get(0), 150);
        assertEquals(0, error(result, 600, 5800), 1);
        assertEquals(0, error(result, 2200, 2800), 1);
    }

    @Test
    void gapsAreBreaksEvenAroundAFewGathers() {
        JobResult result = invert(UNBROKEN.where(y -> y < 2000 || Math.abs(y - 3200) < 40 || y > 4400));
        assertEquals(2, breaks(result).size());
        assertEquals(0, error(result, 600, 1900), 1);
        assertEquals(0, error(result, 4500, 5800), 1);
    }

    @Test
    void aPatchOfDeadTracesIsNoBreak() {
        SyntheticLine patched = new SyntheticLine(UNBROKEN.gathers().stream()
                .map(gather -> Math.abs(gather.midpoints()[0] - 3000) > 200
                        ? gather
                        : new Gather(
                                gather.time(),
                                gather.midpoints(),
                                gather.halfOffsets(),
                                new float[gather.fold()][gather.time().count()]))
                .toList());
        JobResult result = invert(patched);
        assertEquals(List.of(), breaks(result));
        assertEquals(0, error(result, 600, 5800), 1);
    }

    @Test
    void aFoldIsNoBreak() {
        assertEquals(List.of(), breaks(invert(model(x -> -70 * Numbers.ramp(x, 2200, 2800)))));
    }
}
