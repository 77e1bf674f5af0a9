package beamvel.app.cli;

import beamvel.app.job.JobKind;
import beamvel.app.job.RunView;
import beamvel.app.job.StoredRun;
import beamvel.app.report.Reports;
import beamvel.core.BadInputException;
import beamvel.core.work.Stage;
import beamvel.core.work.Team;
import beamvel.messages.proto.Summary;
import beamvel.storage.RunFolder;
import beamvel.storage.RunStore;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description = "Draw the report from the latest checkpoint, also while the job runs or after it failed.",
        footer = "%nExample: beamvel report run")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ReportCommand implements Runnable, StoredRun.Reader<List<String>> {
    @Spec
    CommandSpec command;

    @Mixin
    RunArgument argument;

    @Override
    public void run() {
        RunFolder folder = argument.folder();
        folder.requireRun();
        Path page = folder.path().resolve(Reports.PAGE);
        Summary summary = RunStore.summaryOf(folder);
        // Without the panels or the input, a new page would show less than the one that the finished job left.
        boolean hasFinalPage = summary.getOutcome().getFinished() && Files.exists(page);
        PrintWriter out = command.commandLine().getOut();
        if (hasFinalPage && summary.getCleaned()) {
            out.println("The panels were dropped, so " + page + " stays as the job drew it.");
            return;
        }
        List<String> files;
        try {
            files = StoredRun.read(folder, this);
        } catch (BadInputException e) {
            if (hasFinalPage) {
                throw e;
            }
            files = withoutInput(folder, e);
        }
        out.println("In " + folder.path() + ": " + String.join(", ", files));
    }

    @Override
    public <M extends Record & Stage<?>> List<String> read(JobKind<M> kind, RunView<M> run) {
        return new Team(Runtime.getRuntime().availableProcessors()).call(() -> Reports.redraw(kind, run));
    }

    private List<String> withoutInput(RunFolder folder, BadInputException cause) {
        try (RunStore store = RunStore.read(folder)) {
            List<String> files = Reports.redrawWithoutInput(
                    store, folder, store.job().orElseThrow(() -> cause), String.valueOf(cause.getMessage()));
            command.commandLine().getErr().println("warning: the report has no sections. " + cause.getMessage());
            return files;
        }
    }
}
