package beamvel.app.cli;

import beamvel.actors.WorkFailedException;
import beamvel.core.BadInputException;
import beamvel.core.Wiring;
import beamvel.storage.StoreException;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code beamvel} command. */
@Command(
        name = "beamvel",
        description = "Interval velocity in depth from a 2-D prestack seismic line, without picks.",
        subcommands = {
            DemoCommand.class,
            InfoCommand.class,
            InvertCommand.class,
            ResumeCommand.class,
            StatusCommand.class
        })
public final class Main {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = "--stack-trace",
            scope = ScopeType.INHERIT,
            description = "Show where in the program an error arose.")
    boolean stackTrace;

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    public static CommandLine commandLine() {
        Main main = new Main();
        CommandLine line = new CommandLine(main);
        Wiring.classes(
                        "beamvel.app.cli.",
                        "CrsCommand",
                        "VelanCommand",
                        "ReportCommand",
                        "ExportCommand",
                        "CleanCommand",
                        "ConfigCommand",
                        "CompletionCommand",
                        "WorkerCommand",
                        "KeysCommand")
                .forEach(line::addSubcommand);
        return line.setExpandAtFiles(false)
                .setExecutionExceptionHandler((e, command, parsed) -> main.explain(e, command.getErr()));
    }

    private int explain(Exception e, PrintWriter err) {
        boolean worded =
                e instanceof BadInputException || e instanceof StoreException || e instanceof WorkFailedException;
        err.println("beamvel: " + (worded ? e.getMessage() : e));
        if (stackTrace) {
            e.printStackTrace(err);
        }
        return e instanceof BadInputException ? BAD_INPUT : FAILED;
    }
}
