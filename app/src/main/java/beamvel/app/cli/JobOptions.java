package beamvel.app.cli;

import beamvel.app.job.JobKind;
import beamvel.app.job.JobRequest;
import beamvel.app.job.JobResult;
import beamvel.app.job.JobRunner;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.storage.RunFolder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that all jobs share, and the running of a job in a terminal. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class JobOptions {
    private static final int MOST_THREADS = 4096;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Mixin
    SettingOptions settings;

    @Mixin
    TerminalOptions terminal;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to compute on. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** Checks the options, and returns {@code base} with the user's settings over it. */
    Settings settings(Settings base) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException(
                    "--threads cannot be " + threads + ".", "It must be from 1 to " + MOST_THREADS + ".");
        }
        return settings.over(base);
    }

    /** Runs a job with its progress on stderr and its summary on stdout. */
    JobResult run(JobKind<?> kind, List<Path> inputs, Path folder, Settings base) {
        JobResult result = JobRunner.run(
                new JobRequest(kind, inputs, new RunFolder(folder), settings(base), threads),
                terminal.listener(command.commandLine().getErr()));
        PrintWriter out = command.commandLine().getOut();
        result.findings().lines().forEach(out::println);
        result.findings().warnings().forEach(warning -> out.println("Warning: " + warning.text()));
        out.println("In " + folder + ": " + String.join(", ", result.files()));
        return result;
    }
}
