package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.timing.Period;
import beamvel.storage.RunFolder;
import beamvel.storage.TimelineFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThreadsTest {
    @TempDir
    Path scratch;

    @Test
    void everyFileHasTheSameBytesOn1And2And64Threads() throws IOException {
        Path line = SmallLine.write(scratch);
        for (int threads : new int[] {1, 2, 64}) {
            Path run = scratch.resolve("on-" + threads);
            Product.run("invert", line, "--out", run, "--threads", threads).expect(0);
            assertEquals(TinyLine.results(scratch.resolve("on-1")), TinyLine.results(run));
        }
        Path run = scratch.resolve("on-64");
        assertTrue(TinyLine.results(run).keySet().containsAll(List.of("velocity.sgy", "image.sgy", "uncertainty.sgy")));

        List<Period> periods = TimelineFile.read(new RunFolder(run));
        Period solving = periods.stream()
                .filter(period -> period.name().equals("beam tomography: solving"))
                .findFirst()
                .orElseThrow();
        assertTrue(solving.work().cpu() > solving.work().serial());
        assertTrue(Files.readString(run.resolve("report.html")).contains(solving.name()));
    }
}
