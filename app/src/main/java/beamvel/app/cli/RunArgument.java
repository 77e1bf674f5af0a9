package beamvel.app.cli;

import beamvel.storage.RunFolder;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The run folder that a command works on. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RunArgument {
    @Parameters(paramLabel = "RUN_DIR", description = "The run folder.")
    Path path;

    RunFolder folder() {
        return new RunFolder(path);
    }
}
