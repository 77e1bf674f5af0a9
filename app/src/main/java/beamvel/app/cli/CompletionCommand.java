package beamvel.app.cli;

import beamvel.config.Keys;
import java.io.PrintWriter;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print the script that completes commands and keys in bash and zsh.",
        footer = "%nExample: source <(beamvel completion)")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CompletionCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Override
    public void run() {
        List<String> keys = Keys.ALL.stream().map(key -> key.name() + "=").toList();
        for (CommandLine each : command.root().subcommands().values()) {
            CommandSpec spec = each.getCommandSpec();
            OptionSpec set = spec.findOption("--set");
            if (set != null) {
                spec.remove(set).add(set.toBuilder().completionCandidates(keys).build());
            }
        }
        PrintWriter out = command.commandLine().getOut();
        out.print(AutoComplete.bash(command.root().name(), command.root().commandLine()));
        out.flush();
    }
}
