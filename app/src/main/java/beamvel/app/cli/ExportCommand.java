package beamvel.app.cli;

import beamvel.app.job.JobKind;
import beamvel.app.job.RunView;
import beamvel.app.job.StoredRun;
import beamvel.app.output.VelocityFiles;
import beamvel.core.BadInputException;
import beamvel.core.work.Stage;
import beamvel.storage.RunFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Write the model of any stored iteration, also while the job runs.",
        footer = "%nExample: beamvel export run --iteration 12 --out early")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ExportCommand implements Runnable, StoredRun.Reader<String> {
    @Spec
    CommandSpec command;

    @Mixin
    RunArgument argument;

    @Option(names = "--iteration", paramLabel = "N", description = "0 is the start. Default: the latest.")
    @Nullable
    Integer iteration;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the files.")
    Path out;

    @Override
    public void run() {
        command.commandLine().getOut().println(StoredRun.read(argument.folder(), this));
    }

    @Override
    public <M extends Record & Stage<?>> String read(JobKind<M> kind, RunView<M> run) {
        if (run.store().latest().isEmpty()) {
            throw new BadInputException(
                    argument.path + " holds no iteration.",
                    run.method().solver().isPresent()
                            ? "Resume the run first."
                            : "Only an inversion has models to export.");
        }
        int wanted = Objects.requireNonNullElse(iteration, run.lastIteration());
        if (wanted < 0 || wanted > run.lastIteration()) {
            throw new BadInputException(
                    argument.path + " holds no iteration " + wanted + ".",
                    "Choose one from 0 to " + run.lastIteration() + ".");
        }
        if (kind.model(run, wanted).isEmpty()) {
            throw new BadInputException(
                    argument.path + ": " + kind.name() + " seeks no velocity model.", "Export from an inversion.");
        }
        RunFolder target = new RunFolder(out);
        if (target.holdsRun()) {
            throw new BadInputException(
                    out + " is a run folder, and its results would be replaced.", "Choose another folder with --out.");
        }
        List<String> files = VelocityFiles.write(kind, run.writingTo(target.create()), wanted);
        return "Iteration " + wanted + " is in " + out + ": " + String.join(", ", files);
    }
}
