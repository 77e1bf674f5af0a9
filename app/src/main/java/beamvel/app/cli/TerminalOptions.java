package beamvel.app.cli;

import beamvel.app.job.JobListener;
import beamvel.core.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** How much is shown while a job runs. */
final class TerminalOptions {
    @Option(
            names = {"-q", "--quiet"},
            description = "Show warnings, but no progress.")
    boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            description = "Show every step with its time, instead of a bar.")
    boolean verbose;

    void check() {
        if (quiet && verbose) {
            throw new BadInputException("--quiet and --verbose exclude each other.", "Give only one of them.");
        }
    }

    JobListener listener(PrintWriter err) {
        check();
        if (quiet || verbose) {
            return new ConsoleProgress(err, quiet ? ConsoleProgress.Detail.WARNINGS : ConsoleProgress.Detail.ALL);
        }
        return errorsGoToTerminal()
                ? new ProgressBar(
                        err, System.getenv().getOrDefault("NO_COLOR", "").isEmpty(), System::nanoTime)
                : new ConsoleProgress(err, ConsoleProgress.Detail.STEPS);
    }

    @SuppressWarnings("SystemConsoleNull")
    private static boolean errorsGoToTerminal() {
        if (System.getenv().getOrDefault("TERM", "dumb").equals("dumb")) {
            return false;
        }
        try {
            String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
        } catch (IOException e) {
            // Without /proc, Java knows only whether standard input and output are both a terminal.
            // JDK 22 to 24 claim a console even in a pipe.
            int jdk = Runtime.version().feature();
            return (jdk < 22 || jdk > 24) && System.console() != null;
        }
    }
}
