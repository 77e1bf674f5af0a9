package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadInputTest {
    @TempDir
    Path scratch;

    private void assertRefused(String cause, Object input, String... options) {
        Path run = scratch.resolve("run");
        String err = Product.run(Stream.concat(Stream.of("invert", input, "--out", run), Arrays.stream(options))
                        .toArray())
                .expect(2)
                .err();
        assertTrue(err.contains(cause), err);
        assertFalse(err.contains("\tat "), err);
        assertFalse(Files.exists(run));
    }

    @Test
    void badFilesAreRefusedWithTheirCause() throws IOException {
        assertRefused("no such file", scratch.resolve("absent.sgy"));
        assertRefused("empty", Files.createFile(scratch.resolve("empty.sgy")));
        assertRefused("notes.sgy", Files.writeString(scratch.resolve("notes.sgy"), "field notes\n".repeat(999)));
        byte[] whole = Files.readAllBytes(SmallLine.write(scratch));
        assertRefused("truncated", Files.write(scratch.resolve("cut.sgy"), Arrays.copyOf(whole, whole.length - 100)));
    }

    @Test
    void badSettingsAreRefusedWithTheirCure() {
        Path line = SmallLine.write(scratch);
        assertRefused("start.velocity?", line, "--set", "start.velocty=2000");
        assertRefused("m/s", line, "--set", "start.velocity=1.5");
        assertRefused("--threads", line, "--threads", "0");
        assertRefused("beam2d", line, "--method", "magic");
    }
}
