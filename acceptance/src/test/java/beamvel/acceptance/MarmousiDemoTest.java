package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo itself takes minutes, so only its refusals are tested. */
class MarmousiDemoTest {
    private static final int VALUES = 384 * 122;

    @TempDir
    Path folder;

    @Test
    void otherFilesAreRefusedBeforeAnyWork() throws IOException {
        Path run = folder.resolve("run");
        Product.run("demo", "marmousi", "--out", run).expect(2);
        Product.run("demo", "marmousi", folder.resolve("absent"), "--out", run).expect(2);
        for (String text :
                List.of("", "fast", "1500\n".repeat(VALUES + 1), "1.5\n".repeat(VALUES), "NaN\n".repeat(VALUES))) {
            Path model = Files.writeString(folder.resolve("model"), text);
            assertTrue(Product.run("demo", "marmousi", model, "--out", run)
                    .expect(2)
                    .err()
                    .contains("marmhard.dat"));
        }
        assertFalse(Files.exists(run));
    }

    @Test
    void anotherSurveyInTheFolderIsNeitherUsedNorLost() throws IOException {
        Path model = Files.writeString(folder.resolve("model"), "1500\n".repeat(VALUES));
        Path survey = Files.writeString(folder.resolve("survey.sgy"), "mine");
        assertTrue(Product.run("demo", "marmousi", model, "--out", folder)
                .expect(2)
                .err()
                .contains("was not made from"));
        assertEquals("mine", Files.readString(survey));
    }
}
