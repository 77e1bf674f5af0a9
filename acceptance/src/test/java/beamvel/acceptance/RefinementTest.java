package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.job.JobResult;
import beamvel.config.Settings;
import beamvel.storage.RunFolder;
import beamvel.synthetic.ModelError;
import beamvel.synthetic.RandomLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefinementTest {
    /** These reflections have random signs, which velocity does not explain. Waveforms fit them well, in a model 7 % off. */
    @Test
    void aWaveformModelThatDoesNotFlattenTheGathersIsDropped(@TempDir Path folder) throws IOException {
        RandomLine line = new RandomLine(1011);
        JobResult result = Inversions.run(
                "beam2d",
                line.model().write(new RunFolder(folder), "line.sgy"),
                folder.resolve("run"),
                Settings.NONE.with("output.image", "false").with("trust.error-bars", "false"));
        ModelError error = ModelError.of(result.model().orElseThrow(), line.truth(), line.region());
        assertTrue(Files.readString(folder.resolve("run/run.log")).contains("trial image of the waveforms"));
        assertTrue(error.velocity() < 2, error.text());
    }
}
