package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.config.TextTable;
import beamvel.core.Numbers;
import beamvel.storage.RunStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run folder of any format must stay usable. Its fixtures are made once, and never again. */
class StoredFormatTest {

    private static final int STOPPED_AFTER = 7;

    @TempDir
    Path scratch;

    /** Makes the fixture of a new format. The arguments are the zip file to write and the line to invert. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("beamvel-fixture");
        Path run = folder.resolve("run");
        Product.run(
                        "invert",
                        Files.copy(Path.of(arguments[1]), folder.resolve("line.sgy")),
                        "--out",
                        run,
                        "--set",
                        "run.max-iterations=" + (STOPPED_AFTER - 1))
                .expect(0);
        Product.run("resume", run, "--set", "run.max-iterations=1000", "--max-time", 0)
                .expect(75);
        for (int iteration = 0; iteration <= STOPPED_AFTER; iteration++) {
            Product.run("export", run, "--iteration", iteration, "--out", folder.resolve("model-" + iteration))
                    .expect(0);
        }
        // The lock only names this machine, and the results are written again.
        Pattern wanted = Pattern.compile("line.sgy|run/store/(?!beamvel.lock).*|model-\\d+/velocity.bin");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(Path.of(arguments[0])))) {
            for (String name : TinyLine.contents(folder).keySet()) {
                if (wanted.matcher(name).matches()) {
                    zip.putNextEntry(new ZipEntry(name));
                    Files.copy(folder.resolve(name), zip);
                }
            }
        }
        Product.execute(List.of("rm", "-r", folder.toString())).expect(0);
    }

    private void unpack(String fixture) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream(fixture))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = scratch.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
    }

    @Test
    void aRunOfFormatOneResumesAndEveryIterationCanBeRead() throws IOException {
        assertUsable("format-1.zip");
    }

    /** The line crosses a fault, at which a new run would part its segments. This run's states name no breaks. */
    @Test
    void aSegmentedRunKeepsItsSegments() throws IOException {
        assertUsable("format-1-segments.zip");
        assertFalse(Files.readString(scratch.resolve("run/run.log")).contains("The beds break"));
    }

    @Test
    void aRunOfFormatTwoKeepsItsBreak() throws IOException {
        assertUsable("format-2.zip");
        assertTrue(Files.readString(scratch.resolve("run/run.log")).contains("The beds break near CDP 73,"));
    }

    /** A land line, stopped in the last of its stages before the image. */
    @Test
    void aRunOfFormatThreeKeepsItsStages() throws IOException {
        unpack("format-3.zip");
        String progress = assertResumes();
        assertFalse(progress.contains("stage: first breaks") || progress.contains("stage: residual statics"), progress);
        assertTrue(Files.exists(scratch.resolve("run/statics.csv")) && Files.exists(scratch.resolve("run/image.sgy")));
    }

    /** Each run was stopped early, by the version that wrote format 2, which also finished a copy of it. */
    @ParameterizedTest
    @ValueSource(strings = {"velan", "crs", "dso", "picks", "given-picks", "held-trend", "prior"})
    void everyKindOfRunOfFormatTwoResumesToItsOldResult(String name) throws IOException {
        unpack("format-2-kinds.zip");
        Path run = scratch.resolve(name);
        Product.run("report", run).expect(0);
        String progress = Product.run("resume", run, "--set", "run.max-iterations=" + (name.equals("dso") ? 2 : 1000))
                .expect(0)
                .err();
        assertFalse(progress.contains("damaged") || progress.contains("stacked"), progress);
        double[] then =
                TextTable.read(scratch.resolve(name + ".csv"), "vrms_m_s").column("vrms_m_s");
        double[] now = TextTable.read(run.resolve("vrms.csv"), "vrms_m_s").column("vrms_m_s");
        assertEquals(then.length, now.length);
        assertEquals(0, Numbers.maxAbs(Numbers.tabulate(now.length, i -> now[i] / then[i] - 1)), 0.002);
    }

    private void assertUsable(String fixture) throws IOException {
        unpack(fixture);
        String progress = assertResumes();
        assertFalse(progress.contains("stacked"), progress);
    }

    private String assertResumes() throws IOException {
        Path run = scratch.resolve("run");
        assertTrue(Product.run("status", run, "--json").expect(0).out().contains("\"state\":\"interrupted\""));

        String progress = Product.run("resume", run).expect(0).err();
        assertTrue(progress.contains("after iteration " + STOPPED_AFTER), progress);
        assertEquals(
                "beamvel store, format " + RunStore.FORMAT + "\n",
                Files.readString(run.resolve("store/beamvel.format")));
        assertFalse(progress.contains("damaged"), progress);
        int last = (int) Product.number(Product.run("status", run, "--json").out(), "iteration");
        assertTrue(last > STOPPED_AFTER);

        Path model = scratch.resolve("model");
        for (int iteration = 0; iteration <= last; iteration++) {
            Product.run("export", run, "--iteration", iteration, "--out", model).expect(0);
            Path expected = iteration == last ? run : scratch.resolve("model-" + iteration);
            if (iteration <= STOPPED_AFTER || iteration == last) {
                assertEquals(
                        -1,
                        Files.mismatch(expected.resolve("velocity.bin"), model.resolve("velocity.bin")),
                        "iteration " + iteration);
            }
        }
        return progress;
    }
}
