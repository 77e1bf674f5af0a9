package beamvel.synthetic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.Axis;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WaveModellingTest {
    @Test
    void aFlatBedReflectsOnItsHyperbola() {
        Acquisition spread =
                new Acquisition(new Axis(1, 0, 50), new Axis(4, 100, 100), new Axis(200, 0, 0.004), 20, false);
        Earth earth = new Earth((x, z) -> 2000, (x, z) -> 0.1 * Earth.thinBed(z - 500, 8));
        float[][] traces = new WaveModelling(earth, spread, 650, 2000, 100).shoot(0);
        for (int j = 0; j < traces.length; j++) {
            float[] trace = traces[j];
            int peak = IntStream.range(100, trace.length)
                    .reduce((a, b) -> Math.abs(trace[b]) > Math.abs(trace[a]) ? b : a)
                    .orElseThrow();
            assertEquals(
                    Math.hypot(1000, spread.offsets().at(j)) / 2000,
                    spread.time().at(peak),
                    0.025);
        }
    }
}
