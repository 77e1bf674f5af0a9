package beamvel.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobFilesTest {
    @ParameterizedTest
    @CsvSource({"land, geometry.sps-relations", "marine, geometry.near-offset", "well, well.file"})
    void theSampleJobFilesAreValid(String name, String key) {
        StringWriter printed = new StringWriter();
        String[] words = {
            "config",
            "--config",
            Path.of(System.getProperty("beamvel.root"), "examples/jobs", name + ".conf")
                    .toString()
        };
        assertEquals(
                0,
                Main.commandLine(words).setOut(new PrintWriter(printed, true)).execute(words));
        assertTrue(printed.toString().lines().anyMatch(line -> line.startsWith(key + " = ")), printed::toString);
    }
}
