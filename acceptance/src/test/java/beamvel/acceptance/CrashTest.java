package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.storage.RunFolder;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills jobs at random moments until they finish, and compares their bytes with those of undisturbed ones.
 *
 * <p>The properties {@code crash.kills}, {@code crash.methods} (names with commas, or "all") and {@code crash.seed} make
 * it longer or different.
 */
class CrashTest {
    private static final int KILLS = Integer.getInteger("crash.kills", 4);
    private static final long SEED = Long.getLong("crash.seed", 1);
    private static final String METHODS = System.getProperty("crash.methods", "beam2d");

    private static final int KILLED = 137;

    /** A tiny job changes its folder about this often. */
    private static final int CHANGES = 70;

    @TempDir
    Path scratch;

    private final Random random = new Random(SEED);

    @Test
    void noKillChangesAByte() throws Exception {
        Path line = TinyLine.write(scratch);
        Path temporary = Files.createDirectory(scratch.resolve("tmp"));
        List<String> methods = METHODS.equals("all") ? EveryMethod.names() : List.of(METHODS.split(","));
        int runs = 0;
        for (String method : methods) {
            Path calm = scratch.resolve(method);
            Product.run(EveryMethod.command(method, line, calm)).expect(0);
            int kills = 0;
            while (kills * methods.size() < KILLS) {
                kills += killUntilFinished(method, line, scratch.resolve("run" + runs++), TinyLine.results(calm));
            }
            System.out.println("seed " + SEED + ": " + method + " survived " + kills + " kills");
        }
        assertEquals(Map.of(), TinyLine.contents(temporary));
    }

    private int killUntilFinished(String method, Path line, Path run, Map<String, String> calm) throws Exception {
        List<String> options = new ArrayList<>(Spawned.SHORT_LIVED);
        options.add("-Djava.io.tmpdir=" + scratch.resolve("tmp"));
        for (int kills = 0; ; kills++) {
            String context = "seed " + SEED + ", " + method + ", after " + kills + " kills";
            ProcessBuilder builder = new ProcessBuilder(Product.command(
                    options, EveryMethod.command(method, line, run, "--threads", 1 + random.nextInt(3))));
            builder.environment().put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
            // Small numbers fall in the creation or the reopening of the store. The range grows, so that the job ends.
            int changes = 1 + (int) (Math.pow(random.nextDouble(), 1.5) * (CHANGES + 5 * kills));
            Spawned job = new Spawned(builder);
            try (job) {
                awaitChanges(run, changes, job.process);
            }
            int status = job.process.exitValue();
            String output = job.expect(status == 0 ? 0 : KILLED);
            assertFalse(output.contains("damaged"), context + "\n" + output);
            Map<String, String> results = Files.exists(run) ? TinyLine.results(run) : new HashMap<>();
            if (status == 0) {
                assertEquals(calm, results, context);
                return kills;
            }
            results.forEach((name, content) -> assertTrue(
                    name.endsWith(".partial") || content.equals(calm.get(name)), name + " is not whole: " + context));
            if (new RunFolder(run).holdsRun()) {
                String state = Product.run("status", run, "--json").expect(0).out();
                assertTrue(state.matches("(?s).*\"state\":\"(interrupted|finished)\".*"), context + state);
            }
        }
    }

    /** Counting what happens on disk, not seconds, puts the kills where they can do harm on a machine of any speed. */
    private static void awaitChanges(Path run, int changes, Process process) throws InterruptedException {
        long before = signature(run.toFile());
        for (int seen = 0; seen < changes && !process.waitFor(2, TimeUnit.MILLISECONDS); ) {
            long now = signature(run.toFile());
            seen += now == before ? 0 : 1;
            before = now;
        }
    }

    private static long signature(File file) {
        File[] children = file.listFiles();
        return file.getName().hashCode()
                + (children == null
                        ? file.length()
                        : Arrays.stream(children)
                                .mapToLong(CrashTest::signature)
                                .sum());
    }
}
