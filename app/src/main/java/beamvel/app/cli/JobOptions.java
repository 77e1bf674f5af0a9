package beamvel.app.cli;

import beamvel.app.job.Allotment;
import beamvel.app.job.JobKind;
import beamvel.app.job.JobRequest;
import beamvel.app.job.JobResult;
import beamvel.app.job.JobRunner;
import beamvel.app.job.OutOfTimeException;
import beamvel.config.Settings;
import beamvel.core.timing.Timeline;
import beamvel.storage.RunFolder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that all jobs share, and the running of a job in a terminal. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class JobOptions {
    private final long started = System.nanoTime();

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Mixin
    SettingOptions settings;

    @Mixin
    TerminalOptions terminal;

    @Mixin
    ClusterOptions cluster;

    @Mixin
    ThreadsOption threads;

    @Option(
            names = "--max-time",
            paramLabel = "TIME",
            converter = TimeSpan.class,
            description = "Stop at the first checkpoint after this long, such as 90s, 30m or 11:30:00; write the"
                    + " result so far, and exit with 75.")
    @Nullable
    Duration maxTime;

    /** Refuses bad options now, for a command that has long work to do before its job. */
    void check() {
        threads.count();
        settings.over(Settings.NONE);
        terminal.check();
        cluster.listening();
    }

    /** Runs a job with its progress on stderr and its summary on stdout. */
    JobResult run(JobKind<?> kind, List<Path> inputs, Path folder, Settings base) {
        RunFolder run = new RunFolder(folder);
        JobRequest request = new JobRequest(
                kind,
                inputs,
                run,
                settings.over(base),
                threads.count(),
                new Allotment(this::isOutOfTime, cluster.listening()));
        // A demo has made its survey on this thread, and may run several jobs.
        Timeline timeline = command.name().equals("demo") ? Timeline.fromNow() : Timeline.ofProcess();
        PrintWriter err = command.commandLine().getErr();
        JobResult result;
        try (Interruption interruption =
                new Interruption(() -> err.println("beamvel: interrupted. " + howToGoOn(run)))) {
            result = JobRunner.run(request, terminal.listener(err), interruption.stop, timeline);
        } catch (OutOfTimeException e) {
            throw new OutOfTimeException(e.getMessage() + "\n" + howToGoOn(run));
        }
        PrintWriter out = command.commandLine().getOut();
        result.findings().opening().forEach(out::println);
        result.findings().lines().forEach(out::println);
        result.findings().otherWarnings().forEach(warning -> out.println("Warning: " + warning.text()));
        out.println("In " + folder + ": " + String.join(", ", result.files()));
        return result;
    }

    private boolean isOutOfTime() {
        return maxTime != null && Duration.ofNanos(System.nanoTime() - started).compareTo(maxTime) >= 0;
    }

    private String howToGoOn(RunFolder folder) {
        // A demo does more than its job, and a job that is still being planned has no folder yet.
        List<String> words = command.name().equals("demo") || !folder.holdsRun()
                ? command.root().commandLine().getParseResult().originalArgs()
                : Stream.concat(
                                Stream.of(
                                        "resume",
                                        folder.path()
                                                .toAbsolutePath()
                                                .normalize()
                                                .toString()),
                                cluster.arguments().stream())
                        .toList();
        return "To go on: beamvel " + words.stream().map(JobOptions::quoted).collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        return word.matches("[-\\w./=:,+@]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
