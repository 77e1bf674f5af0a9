package beamvel.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Warning;
import beamvel.messages.proto.Checkpoint;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final StringWriter screen = new StringWriter();
    private long now;

    private ProgressBar bar(boolean coloured) {
        return new ProgressBar(new PrintWriter(screen), coloured, () -> now);
    }

    private static Checkpoint step(int iteration) {
        return Checkpoint.newBuilder()
                .setIteration(iteration)
                .setPhase("beds")
                .setObjective(12.5)
                .build();
    }

    /** What a terminal is left showing. */
    private String shown() {
        String text = screen.toString().replaceAll("\033\\[\\?7[lh]", "");
        return text.replaceAll("[^\n\r]*\n\033\\[A\r\033\\[K", "").replace("\033[K", "");
    }

    @Test
    void timeLeftFollowsThePaceSinceTheResumption() {
        ProgressBar bar = bar(false);
        bar.expect(20);
        bar.committed(step(8));
        now += 30_000_000_000L;
        bar.committed(step(10));
        assertEquals("[########........] beds  iteration 10  objective 12.5  2:30 left\n", shown());
    }

    @Test
    void warningsStayAboveTheBar() {
        ProgressBar bar = bar(false);
        bar.stacked(1, 4);
        bar.warn(new Warning("Cause.", "Cure."));
        bar.stacked(4, 4);
        assertEquals("warning: Cause. Cure.\n[################] stacking  panel 4 of 4\n", shown());
    }

    @Test
    void colourIsUsedWhenAllowed() {
        bar(true).stacked(4, 4);
        assertTrue(shown().contains("\033[32m"));
    }
}
