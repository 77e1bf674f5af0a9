package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.storage.RunFolder;
import beamvel.storage.RunStore;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What may and may not happen to a run folder between two processes. */
class RunFolderTest {
    @TempDir
    static Path shared;

    private static Path line;
    private static Path halfway;
    private static Map<String, String> calm;

    @TempDir
    Path scratch;

    @BeforeAll
    static void runUndisturbed() {
        line = TinyLine.write(shared);
        invert(line, shared.resolve("calm"), 5).expect(0);
        calm = TinyLine.results(shared.resolve("calm"));
        // Twice, so that the store has both a table and a log.
        halfway = shared.resolve("halfway");
        invert(line, halfway, 1).expect(0);
        invert(line, halfway, 3).expect(0);
    }

    private static Product.Result invert(Path input, Path run, int iterations, Object... more) {
        return Product.run(Stream.concat(
                        Stream.of("invert", input, "--out", run, "--set", "run.max-iterations=" + iterations),
                        Arrays.stream(more))
                .toArray());
    }

    private Path copyOfHalfway() throws IOException {
        return TinyLine.copy(halfway, Files.createTempDirectory(scratch, "").resolve("run"));
    }

    private static void damage(Path file, String how) throws IOException {
        if (how.equals("delete")) {
            Files.delete(file);
            return;
        }
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
            long place = file.toString().endsWith("summary") ? 40 : bytes.length() / 2;
            if (how.equals("truncate")) {
                bytes.setLength(place);
            } else if (bytes.length() > 0) {
                bytes.seek(place);
                int value = bytes.read();
                bytes.seek(place);
                bytes.write(value ^ 0x10);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"truncate", "delete", "flip"})
    void damageToAnyFileOfTheStoreIsToldAndChangesNoResult(String how) throws IOException {
        Set<String> files = TinyLine.contents(halfway.resolve("store")).keySet();
        assertTrue(files.stream().anyMatch(name -> name.endsWith(".sst")), files::toString);
        for (String name : files) {
            Path run = copyOfHalfway();
            damage(run.resolve("store").resolve(name), how);
            Product.Result result = invert(line, run, 5);
            String context = name + ": " + result.err();
            if (result.status() != 0) {
                assertTrue(result.err().matches("(?s).*(delete that file|Move it).*"), context);
                continue;
            }
            assertEquals(calm, TinyLine.results(run), context);
            boolean holdsWork = name.matches(".*(\\.sst|\\.log|MANIFEST.*|CURRENT|summary|format)");
            assertEquals(holdsWork, result.err().contains("damaged"), context);
            assertFalse(invert(line, run, 5).expect(0).err().contains("damaged"), context);
        }
    }

    @Test
    void aReaderRefusesAStoreThatHasLostIterations() throws IOException {
        Path run = copyOfHalfway();
        for (String name : TinyLine.contents(run).keySet()) {
            if (name.matches("store/.*\\.log")) {
                damage(run.resolve(name), "truncate");
            }
        }
        assertTrue(Product.run("export", run, "--out", scratch.resolve("model"))
                .expect(1)
                .err()
                .contains("damaged"));
    }

    @Test
    void anotherJobIsRefusedWithWhatDiffers() throws IOException {
        Path run = copyOfHalfway();
        Map<String, String> before = TinyLine.contents(run.resolve("store/db"));
        assertTrue(invert(line, run, 5, "--set", "start.velocity=1900")
                .expect(2)
                .err()
                .contains("start.velocity"));
        assertTrue(invert(line, run, 5, "--method", "beam1d").expect(2).err().contains("beam1d"));
        byte[] bytes = Files.readAllBytes(line);
        bytes[bytes.length - 1] ^= 1;
        Path other = Files.write(scratch.resolve("other.sgy"), bytes);
        assertTrue(invert(other, run, 5).expect(2).err().contains("content"));
        assertEquals(before, TinyLine.contents(run.resolve("store/db")));
    }

    @Test
    void aFileThatASettingNamesCountsByItsContent() throws IOException {
        Path run = scratch.resolve("run");
        Path table = Files.writeString(scratch.resolve("v0.csv"), "x_m,v0_m_s\n0,1800\n3000,1900\n");
        Product.run("crs", line, "--out", run, "--set", "crs.v0-file=" + table, "--max-time", 0)
                .expect(75);
        Path moved = Files.copy(table, scratch.resolve("moved.csv"));
        Files.writeString(table, "x_m,v0_m_s\n0,1800\n3000,1901\n");
        assertTrue(Product.run("resume", run).expect(2).err().contains("crs.v0-file"));
        Product.run("crs", line, "--out", run, "--set", "crs.v0-file=" + moved, "--max-time", 0)
                .expect(75);
        Files.delete(moved);
        Product.run("resume", run, "--max-time", 0).expect(75);
    }

    @Test
    void movedInputsAndFoldersAndOtherLimitsGoOn() throws IOException {
        Path run = copyOfHalfway();
        Path project = run.getParent();
        Path moved = Files.copy(line, project.resolve("moved.sgy"));
        assertTrue(invert(moved, run, 4, "--threads", 64).expect(0).err().contains("after iteration 3"));
        Path renamed = Files.move(project, scratch.resolve("renamed")).resolve("run");
        Product.run("resume", renamed, "--set", "run.max-iterations=5", "--threads", 1)
                .expect(0);
        assertEquals(calm, TinyLine.results(renamed));
        Files.delete(renamed.resolveSibling("moved.sgy"));
        assertTrue(Product.run("resume", renamed).expect(2).err().contains("new path"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"velocity.sgy", "job.conf", "run.log", "store", "store/CURRENT"})
    void aFileOfTheUsersInTheWayIsRefusedAndKept(String name) throws IOException {
        Files.createDirectories(scratch.resolve(name).getParent());
        Files.writeString(scratch.resolve(name), "mine");
        Map<String, String> before = TinyLine.contents(scratch);
        assertTrue(invert(line, scratch, 1).expect(2).err().contains("in the way"));
        assertEquals(before, TinyLine.contents(scratch));
    }

    @Test
    void otherFilesOfTheUsersAreKeptEvenIfTheyComeLater() throws IOException {
        Path notes = Files.writeString(scratch.resolve("notes.txt"), "mine");
        invert(line, scratch, 1, "--max-time", 0).expect(75);
        Path late = Files.writeString(scratch.resolve("vrms.csv"), "mine");
        assertTrue(invert(line, scratch, 1).expect(2).err().contains("vrms.csv is in the way"));
        assertEquals("mine", Files.readString(late));
        Files.delete(late);
        invert(line, scratch, 1).expect(0);
        assertEquals("mine", Files.readString(notes));
    }

    @Test
    void aNewerFormatIsRefusedUntouched() throws IOException {
        Path run = copyOfHalfway();
        Files.writeString(run.resolve("store/beamvel.format"), "beamvel store, format 99\n");
        Map<String, String> before = TinyLine.contents(run);
        assertTrue(invert(line, run, 5).expect(2).err().contains("newer beamvel"));
        for (String command : List.of("resume", "status", "clean")) {
            assertTrue(Product.run(command, run).expect(2).err().contains("newer beamvel"));
        }
        assertEquals(before, TinyLine.contents(run));
    }

    @Test
    void cleaningKeepsEveryIteration() throws IOException {
        Path run = TinyLine.copy(shared.resolve("calm"), scratch.resolve("run"));
        Product.run("clean", run).expect(0);
        try (RunStore store = RunStore.read(new RunFolder(run))) {
            assertFalse(store.hasPanel(0));
            assertEquals(6, store.history().size());
        }
        Path model = scratch.resolve("model");
        Product.run("export", run, "--iteration", 3, "--out", model).expect(0);
        assertEquals(
                TinyLine.results(halfway).get("velocity.sgy"),
                TinyLine.results(model).get("velocity.sgy"));
        assertTrue(Product.run("export", run, "--iteration", 6, "--out", model)
                .expect(2)
                .err()
                .contains("0 to 5"));
        Product.run("export", run, "--iteration", 0, "--out", run).expect(2);
        assertFalse(Product.run("resume", run).expect(0).err().contains("damaged"));
        assertEquals(calm, TinyLine.results(run));

        invert(line, scratch.resolve("unfinished"), 5, "--max-time", 0).expect(75);
        assertTrue(Product.run("clean", scratch.resolve("unfinished"))
                .expect(2)
                .err()
                .contains("not finished"));
    }
}
