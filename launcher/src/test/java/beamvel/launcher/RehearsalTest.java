package beamvel.launcher;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
    @Test
    void itRunsWholeJobsSoThatTheirClassesAreArchived(@TempDir Path folder) {
        Rehearsal.run(folder);
        assertTrue(Files.exists(folder.resolve("invert/report.html")));
        assertTrue(Files.exists(folder.resolve("velan/vrms.csv")));
    }
}
