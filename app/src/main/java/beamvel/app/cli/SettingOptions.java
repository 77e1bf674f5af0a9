package beamvel.app.cli;

import beamvel.config.JobFile;
import beamvel.config.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where settings come from. */
final class SettingOptions {
    @Option(names = "--config", paramLabel = "FILE", description = "A job file of key = value lines.")
    @Nullable
    Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "One setting; may be repeated. Wins over --config.")
    List<String> assignments = new ArrayList<>();

    /** {@code base}, overridden by the job file and then by the command line. */
    Settings over(Settings base) {
        Settings settings =
                file == null ? base : base.withAll(JobFile.read(file).given());
        for (String assignment : assignments) {
            settings = settings.withAssignment(assignment);
        }
        return settings;
    }
}
