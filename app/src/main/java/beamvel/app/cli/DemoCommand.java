package beamvel.app.cli;

import beamvel.app.demo.Demo;
import beamvel.app.demo.DemoContext;
import beamvel.app.job.JobKinds;
import beamvel.app.job.JobResult;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.core.Text;
import beamvel.messages.proto.InputFile;
import beamvel.storage.RunFolder;
import beamvel.storage.RunLock;
import beamvel.storage.RunStore;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "demo",
        description = "Make a synthetic survey, invert it, and compare with its truth.",
        footer = "%nExample: beamvel demo --out run")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class DemoCommand implements Runnable, DemoContext {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    String name = "line";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "A model file, for demos that take one.")
    @Nullable
    Path argument;

    @Mixin
    OutOption out;

    @Mixin
    JobOptions job;

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Demo.all().stream().map(Demo::name).iterator();
        }
    }

    @Override
    public void run() {
        Demo demo = Demo.all().stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "there is no demo named \"" + name + "\".",
                        "Choose one of:"
                                + Demo.all().stream()
                                        .map(known -> Text.format("\n  %-12s %s", known.name(), known.description()))
                                        .collect(Collectors.joining())));
        job.check();
        requireNoOtherJob(new RunFolder(out.folder));
        demo.run(this);
    }

    /** A demo writes its survey and its truth before its job begins, and so before the job could refuse the folder. */
    private static void requireNoOtherJob(RunFolder run) {
        RunLock.requireAvailable(run);
        if (run.holdsRun()) {
            for (InputFile input : RunStore.summaryOf(run).getJob().getInputsList()) {
                if (!input.getRelativePath().equals(Demo.SURVEY)) {
                    throw new BadInputException(
                            run.path() + " holds another job: its input is " + input.getPath() + ".",
                            "Choose another folder with --out.");
                }
            }
        }
    }

    @Override
    public RunFolder folder() {
        return new RunFolder(out.folder).create();
    }

    @Override
    public Optional<Path> argument() {
        return Optional.ofNullable(argument);
    }

    @Override
    public JobResult run(String kind, Path input, RunFolder runFolder, Settings settings) {
        return job.run(JobKinds.named(kind), List.of(input), runFolder.path(), settings);
    }

    @Override
    public void note(String text) {
        if (!job.terminal.quiet) {
            job.command.commandLine().getErr().println(text);
        }
    }

    @Override
    public void print(String text) {
        job.command.commandLine().getOut().println(text);
    }
}
