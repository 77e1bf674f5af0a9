package beamvel.synthetic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KinematicModellingTest {
    private static final double SURFACE = 2000;
    private static final double GRADIENT = 0.8;
    private static final double BED = 1000;

    /** In v = v0 + k z the time between two points is acosh(1 + k² r² / 2 v0 v) / k. */
    @Test
    void aReflectionUnderAGradientArrivesAtItsAnalyticTime() {
        FoldedBeds earth = new FoldedBeds(
                SURFACE,
                0,
                BED,
                new double[] {BED},
                new double[] {1, 1},
                GRADIENT / SURFACE,
                x -> 0,
                (x, z) -> 1,
                0,
                0);
        Acquisition acquisition =
                new Acquisition(new Axis(1, 0, 50), new Axis(28, 50, 50), new Axis(15_000, 0, 0.0001), 25, false);
        for (Gather gather : new KinematicModelling(earth, acquisition, 80)
                .record(0, 0, new Random(1))
                .gathers()) {
            double u = 1
                    + GRADIENT
                            * GRADIENT
                            * (Numbers.square(gather.halfOffsets()[0]) + BED * BED)
                            / (2 * SURFACE * (SURFACE + GRADIENT * BED));
            double expected = 2 * StrictMath.log(u + Math.sqrt(u * u - 1)) / GRADIENT;
            float[] trace = gather.traces()[0];
            int near = gather.time().nearest(expected);
            int peak = IntStream.range(near - 100, near + 100)
                    .reduce((a, b) -> Math.abs(trace[b]) > Math.abs(trace[a]) ? b : a)
                    .orElseThrow();
            assertEquals(expected, gather.time().at(peak), 0.0006, "at half offset " + gather.halfOffsets()[0]);
        }
    }
}
