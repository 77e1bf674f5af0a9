package beamvel.app.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The input and the run folder of a new job. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class LineOptions {
    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "The prestack line: SEG-Y, SU or SEG-2 files, perhaps gzipped, or a folder of them.")
    List<Path> inputs;

    @Mixin
    OutOption out;
}
