package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class FaultsTest {
    /** The two settings only leave out stages that follow the model. */
    @Test
    void faultsMeetsItsTarget(@TempDir Path scratch) {
        Path run = scratch.resolve("run");
        String summary = Product.run(
                        "invert",
                        Shared.path("surveys/faults/survey.sgy"),
                        "--out",
                        run,
                        "--set",
                        "output.image=false",
                        "--set",
                        "trust.error-bars=false")
                .expect(0)
                .out();
        assertTrue(summary.contains("refined by the waveforms"), summary);
        String score = Shared.score("faults", run);
        assertTrue(
                Product.number(score, "velocity_error_pct") <= 7 && Product.number(score, "depth_error_pct") <= 6,
                score);
    }
}
