package beamvel.app.cli;

import beamvel.actors.ClusterKey;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "keys",
        description = "Make the key with which a job and its workers know each other.",
        footer = "%nExample: beamvel keys --out cluster.key")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class KeysCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The new file.")
    Path file;

    @Override
    public void run() {
        String id = ClusterKey.create(file).id();
        command.commandLine()
                .getOut()
                .println("The key " + id + " is in " + file + ". Give it to the job and to each worker with --key.\n"
                        + "Keep it private: whoever holds it can join the job and read its data.");
    }
}
