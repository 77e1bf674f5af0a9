package beamvel.benchmarks.jobs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Times a process, and looks at it now and then through Linux's {@code /proc}. */
final class Stopwatch {
    /** Short enough to catch the last CPU time, long enough to cost little. */
    private static final int LOOK_MILLISECONDS = 25;

    private Stopwatch() {}

    /** Empty if the process failed. */
    static Optional<Timing> time(ProcessBuilder command) throws IOException, InterruptedException {
        long began = System.nanoTime();
        Process process = command.start();
        Path facts = Path.of("/proc", Long.toString(process.pid()));
        double cpu = 0;
        double resident = 0;
        try {
            while (!process.waitFor(LOOK_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                cpu = Math.max(
                        cpu,
                        process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3);
                resident = Math.max(resident, peakResident(facts));
            }
            Timing timing = new Timing((System.nanoTime() - began) / 1e9, cpu, resident, List.of());
            return process.exitValue() == 0 ? Optional.of(timing) : Optional.empty();
        } finally {
            process.destroy();
        }
    }

    private static double peakResident(Path facts) {
        return read(facts.resolve("status"))
                .lines()
                .filter(line -> line.startsWith("VmHWM:"))
                .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
                .sum();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException ended) {
            return "";
        }
    }
}
