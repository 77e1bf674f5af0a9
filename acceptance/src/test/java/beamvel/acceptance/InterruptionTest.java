package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that are signalled, cut off, or run out of time, memory or disk. */
class InterruptionTest {
    @TempDir
    static Path shared;

    private static Path line;
    private static Map<String, String> calm;

    @TempDir
    Path scratch;

    @BeforeAll
    static void runUndisturbed() {
        line = SmallLine.write(shared);
        Product.run("invert", line, "--out", shared.resolve("calm")).expect(0);
        calm = TinyLine.results(shared.resolve("calm"));
    }

    private Path run() {
        return scratch.resolve("the run");
    }

    private String status() {
        return Product.run("status", run(), "--json").expect(0).out();
    }

    private void assertResumes() {
        Product.run("resume", run()).expect(0);
        assertEquals(calm, TinyLine.results(run()));
    }

    private Spawned under(List<String> wrapper, List<String> javaOptions, Object... arguments) throws IOException {
        List<String> options = Stream.concat(Spawned.SHORT_LIVED.stream(), javaOptions.stream())
                .toList();
        return new Spawned(
                new ProcessBuilder(Stream.concat(wrapper.stream(), Product.command(options, arguments).stream())
                        .toList()));
    }

    @Test
    void signalsStopTheJobAndNameTheCommandThatResumes() throws Exception {
        for (Map.Entry<String, Integer> signal : new TreeMap<>(Map.of("HUP", 1, "INT", 2, "TERM", 15)).entrySet()) {
            // A build that runs in the background or under nohup would pass its deafness to these signals on.
            try (Spawned job = under(
                    List.of("env", "--default-signal"), List.of(), "invert", line, "--out", run(), "--threads", 1)) {
                job.await(signal.getValue() == 1 ? "stacked" : "objective");
                job.signal(signal.getKey());
                assertTrue(job.process.waitFor(5, TimeUnit.SECONDS));
                assertTrue(
                        job.expect(128 + signal.getValue()).contains("To go on: beamvel resume '" + run() + "'"),
                        job::output);
            }
            assertTrue(status().contains("\"state\":\"interrupted\""));
        }
        assertResumes();
    }

    @Test
    void aSecondProcessIsRefusedAndAClosedPipeLosesNothing() throws Exception {
        Process first = new ProcessBuilder(Product.command(Spawned.SHORT_LIVED, "invert", line, "--out", run()))
                .redirectErrorStream(true)
                .start();
        try {
            assertTrue(first.inputReader().lines().anyMatch(text -> text.startsWith("starting")));
            first.getInputStream().close();
            Product.execute(List.of("bash", "-c", "kill -STOP " + first.pid())).expect(0);
            assertTrue(
                    Product.run("invert", line, "--out", run()).expect(2).err().contains("process " + first.pid()));
            assertTrue(Product.run("clean", run()).expect(2).err().contains("process " + first.pid()));
            assertTrue(status().contains("\"state\":\"running\""));
            Product.execute(List.of("bash", "-c", "kill -CONT " + first.pid())).expect(0);
            assertEquals(0, first.waitFor());
        } finally {
            first.destroyForcibly();
        }
        assertEquals(calm, TinyLine.results(run()));
    }

    @Test
    void aTimeLimitLeavesTheModelSoFarAndEveryAttemptGetsFurther() {
        assertTrue(Product.run("invert", line, "--out", run(), "--max-time", "0s")
                .expect(75)
                .err()
                .contains("no result yet"));
        assertTrue(Product.number(status(), "panels_stored") > 0);
        Product.run("resume", run(), "--set", "run.max-iterations=2").expect(0);
        Map<String, String> early = TinyLine.results(run());

        String message = Product.run("invert", line, "--out", run(), "--max-time", "00:00:00")
                .expect(75)
                .err();
        assertTrue(message.contains("after iteration 3") && message.contains("beamvel resume"), message);
        assertTrue(status().contains("\"state\":\"interrupted\""));
        assertNotEquals(early.get("velocity.sgy"), TinyLine.results(run()).get("velocity.sgy"));
        Product.run("export", run(), "--iteration", 3, "--out", scratch.resolve("third"))
                .expect(0);
        assertEquals(
                TinyLine.results(scratch.resolve("third")).get("velocity.sgy"),
                TinyLine.results(run()).get("velocity.sgy"));
        Product.run("resume", run(), "--max-time", "soon").expect(2);
        assertResumes();
    }

    @Test
    void lackOfMemoryNamesTheSetting() throws Exception {
        Product.run("invert", line, "--out", run(), "--max-time", 0).expect(75);
        try (Spawned job = under(List.of(), List.of("-Xmx14m"), "resume", run(), "--threads", 64)) {
            assertTrue(job.expect(1).contains("JAVA_OPTS=-Xmx"), job::output);
        }
        assertResumes();
    }

    @Test
    void aFullDiskAndAReadOnlyFolderAreNamed() throws Exception {
        // To the store, a limit on the size of files is a disk that fills in the middle of a write.
        try (Spawned job = under(List.of("prlimit", "--fsize=150000"), List.of(), "invert", line, "--out", run())) {
            assertTrue(job.expect(1).contains("File too large") && job.output().contains("Make room"), job::output);
        }
        assertTrue(status().contains("\"state\":\"failed\""));

        // Root ignores permissions unless it gives that right up.
        List<String> humble = System.getProperty("user.name").equals("root")
                ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
                : List.of();
        Product.execute(List.of("chmod", "-R", "a-w", run().toString())).expect(0);
        try (Spawned job = under(humble, List.of(), "resume", run())) {
            assertTrue(job.expect(1).contains("Permission denied"), job::output);
        } finally {
            Product.execute(List.of("chmod", "-R", "u+w", run().toString())).expect(0);
        }
        assertResumes();
    }
}
