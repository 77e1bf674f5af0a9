package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.storage.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A demo that is pointed at a folder in use leaves it as it was. */
class DemoFolderTest {
    @TempDir
    Path scratch;

    private static void assertRefused(String why, Path folder) {
        Map<String, String> before = TinyLine.contents(folder);
        String err = Product.run("demo", "dso", "--out", folder).expect(2).err();
        assertTrue(err.contains(why), err);
        assertEquals(before, TinyLine.contents(folder));
    }

    @Test
    void aUsersRunGetsNoSurveyAndNoTruth() {
        Path run = scratch.resolve("run");
        Product.run("velan", TinyLine.write(scratch), "--out", run).expect(0);
        assertRefused("holds another job", run);
    }

    @Test
    void anotherDemoKeepsItsSurvey() {
        new RunFolder(scratch).writeText("survey.sgy", "the traces of another demo");
        assertRefused("holds other data", scratch);
    }

    @Test
    void aFileIsNoFolder() throws IOException {
        assertRefused("is a file", Files.writeString(scratch.resolve("run"), "mine"));
    }
}
