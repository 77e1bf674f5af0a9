package beamvel.app.cli;

import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.Outcome;
import beamvel.storage.RunFolder;
import beamvel.storage.RunLock;
import beamvel.storage.RunStore;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "status",
        description = "Show how far a job has come, also while it runs.",
        footer = "%nExample: beamvel status run --json")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class StatusCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "RUN_DIR", description = "The run folder.")
    Path path;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Override
    public void run() {
        RunFolder folder = new RunFolder(path);
        boolean running = RunLock.isHeld(folder);
        try (RunStore store = RunStore.read(folder)) {
            Outcome outcome = store.outcome();
            Optional<Checkpoint> latest = store.latest();
            Map<String, @Nullable Object> facts = new LinkedHashMap<>();
            facts.put(
                    "state",
                    running
                            ? "running"
                            : outcome.getFinished()
                                    ? "finished"
                                    : outcome.getFailure().isEmpty() ? "interrupted" : "failed");
            facts.put("method", store.job().map(JobRecord::getKind).orElse(null));
            facts.put("stage", latest.map(Checkpoint::getStage).orElse("stacking"));
            facts.put("iteration", latest.map(Checkpoint::getIteration).orElse(0));
            facts.put("objective", latest.map(Checkpoint::getObjective).orElse(null));
            facts.put("failure", outcome.getFailure().isEmpty() ? null : outcome.getFailure());
            Facts.print(facts, json, command.commandLine().getOut());
        }
    }
}
