package beamvel.app.cli;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import beamvel.storage.RunFolder;
import beamvel.storage.RunLock;
import beamvel.storage.RunStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "clean",
        description = "Drop the bulky panels of a finished run. Its results and its history stay.",
        footer = "%nExample: beamvel clean run")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CleanCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Mixin
    RunArgument argument;

    @Override
    public void run() {
        RunFolder folder = argument.folder();
        folder.requireRun();
        try (RunLock lock = RunLock.take(folder)) {
            if (!RunStore.summaryOf(folder).getOutcome().getFinished()) {
                throw new BadInputException(
                        folder.path() + ": this run has not finished, and still needs its panels.",
                        "Resume it first, or delete the folder.");
            }
            long before = folder.storedBytes();
            try (RunStore store = RunStore.open(folder)) {
                store.repairs().forEach(what -> command.commandLine().getErr().println("warning: " + what));
                store.dropPanels();
            }
            command.commandLine()
                    .getOut()
                    .println(Text.format(
                            "The store in %s took %.1f MB and now takes %.1f MB.",
                            folder.path(), before / 1e6, folder.storedBytes() / 1e6));
        }
    }
}
