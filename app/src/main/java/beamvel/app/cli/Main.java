package beamvel.app.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code beamvel} command. */
@Command(
        name = "beamvel",
        versionProvider = Version.class,
        description = "Interval velocity in depth from a 2-D prestack seismic line, without picks.",
        footer = "%nExample: beamvel invert line.sgy --out run")
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            InfoCommand.class,
            InvertCommand.class,
            MigrateCommand.class,
            CrsCommand.class,
            VelanCommand.class,
            ResumeCommand.class,
            StatusCommand.class,
            ReportCommand.class,
            ExportCommand.class,
            CleanCommand.class,
            ConfigCommand.class,
            CompletionCommand.class,
            WorkerCommand.class,
            KeysCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    @Option(
            names = "--stack-trace",
            scope = ScopeType.INHERIT,
            description = "Show where in the program an error arose.")
    boolean stackTrace;

    public static void main(String[] arguments) {
        CommandLine command = commandLine(arguments);
        try {
            System.exit(command.execute(arguments));
        } catch (OutOfMemoryError e) {
            // picocli's handler sees exceptions only.
            System.exit(ErrorReport.explain(e, false, command.getErr()));
        }
    }

    /** Makes only the command that the arguments begin with, if they need no other: each takes milliseconds to make. */
    public static CommandLine commandLine(String... arguments) {
        Main main = new Main();
        CommandLine root = new CommandLine(main);
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> type != CompletionCommand.class
                        && arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(root::addSubcommand);
        return root.setExpandAtFiles(false)
                .setExecutionExceptionHandler(
                        (e, command, parsed) -> ErrorReport.explain(e, main.stackTrace, command.getErr()));
    }
}
