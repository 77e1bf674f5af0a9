package beamvel.app.cli;

import beamvel.app.job.JobListener;
import java.io.PrintWriter;
import java.io.Writer;
import picocli.CommandLine.Option;

/** How much is shown while a job runs. */
final class TerminalOptions {
    @Option(
            names = {"-q", "--quiet"},
            description = "Show no progress.")
    boolean quiet;

    JobListener listener(PrintWriter err) {
        return new ConsoleProgress(quiet ? new PrintWriter(Writer.nullWriter()) : err);
    }
}
