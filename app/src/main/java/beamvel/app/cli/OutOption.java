package beamvel.app.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The run folder of a new job. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class OutOption {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "RUN_DIR",
            description = "The run folder. Repeating the command resumes it.")
    Path folder;
}
