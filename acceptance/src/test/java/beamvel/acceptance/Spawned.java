package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A real beamvel process that a test watches and signals. Closing it kills it. */
final class Spawned implements AutoCloseable {
    /** These processes live for seconds, in which the optimising compiler would only cost time. */
    static final List<String> SHORT_LIVED =
            List.of("-XX:TieredStopAtLevel=1", "-Dbeamvel.scalar=true", "-XX:-UsePerfData");

    private static final Duration PATIENCE = Duration.ofMinutes(4);

    final Process process;
    private final List<String> lines = new ArrayList<>();
    private final Thread reader = new Thread(this::read);
    private boolean silent;

    Spawned(ProcessBuilder builder) throws IOException {
        process = builder.redirectErrorStream(true).start();
        reader.setDaemon(true);
        reader.start();
    }

    static Spawned beamvel(Object... arguments) throws IOException {
        return new Spawned(new ProcessBuilder(Product.command(SHORT_LIVED, arguments)));
    }

    private void read() {
        try (BufferedReader output = process.inputReader()) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                synchronized (this) {
                    lines.add(line);
                    notifyAll();
                }
            }
        } catch (IOException killed) {
            // Killing a process closes its pipe.
        } finally {
            synchronized (this) {
                silent = true;
                notifyAll();
            }
        }
    }

    synchronized String output() {
        return String.join("\n", lines);
    }

    /** The first line that contains {@code cue}, once it has come. */
    synchronized String await(String cue) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!output().contains(cue)) {
            assertTrue(!silent && System.nanoTime() < deadline, () -> "never printed " + cue + ":\n" + output());
            wait(1000);
        }
        return lines.stream().filter(line -> line.contains(cue)).findFirst().orElseThrow();
    }

    void signal(String name) {
        Product.execute(List.of("bash", "-c", "kill -" + name + " " + process.pid()))
                .expect(0);
    }

    /** Waits for the end, and returns all that was printed. */
    String expect(int status) throws InterruptedException {
        assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), this::output);
        reader.join();
        assertEquals(status, process.exitValue(), this::output);
        return output();
    }

    @Override
    public void close() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }
}
