package beamvel.app.cli;

import beamvel.core.Text;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.Outcome;
import beamvel.messages.proto.Summary;
import beamvel.messages.proto.WorkerShare;
import beamvel.storage.RunFolder;
import beamvel.storage.RunLock;
import beamvel.storage.RunStore;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "status",
        description = "Show how far a job has come, also while it runs.",
        footer = "%nExample: beamvel status run --json")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class StatusCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Mixin
    RunArgument argument;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Override
    public void run() {
        RunFolder folder = argument.folder();
        // The lock first: a job that ends in between then shows as running, not as interrupted.
        Optional<String> owner = RunLock.owner(folder);
        Summary summary = RunStore.summaryOf(folder);
        Outcome outcome = summary.getOutcome();
        Checkpoint latest = summary.getLatest();
        String state = owner.isPresent()
                ? "running"
                : outcome.getFinished() ? "finished" : outcome.getFailure().isEmpty() ? "interrupted" : "failed";
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("state", state);
        facts.put("verdict", outcome.getVerdict().isEmpty() ? null : outcome.getVerdict());
        facts.put("reasons", outcome.getReasonsList());
        facts.put("owner", owner.orElse(null));
        facts.put("method", summary.hasJob() ? summary.getJob().getKind() : null);
        facts.put("stage", summary.hasLatest() ? latest.getPhase() : "stacking");
        facts.put("job_stage", summary.getStage().isEmpty() ? null : summary.getStage());
        facts.put("panels_stored", summary.getPanels());
        facts.put("panels", summary.getJob().getPanelCount());
        facts.put("iteration", latest.getIteration());
        facts.put("objective", summary.hasLatest() ? latest.getObjective() : null);
        facts.put("resumptions", summary.getEffort().getResumptions());
        facts.put("failure", state.equals("failed") ? outcome.getFailure() : null);
        List<WorkerShare> workers = summary.getEffort().getWorkersList();
        if (json || workers.size() > 1) {
            facts.put(
                    "workers",
                    workers.stream()
                            .map(worker -> json ? fields(worker, workers) : line(worker, workers))
                            .toList());
        }
        Facts.print(facts, json, command.commandLine().getOut());
    }

    private static Map<String, Object> fields(WorkerShare worker, List<WorkerShare> all) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", worker.getName());
        fields.put("threads", worker.getThreads());
        fields.put("share", share(worker, all));
        fields.put("panels_done", worker.getPanels());
        fields.put("units_done", worker.getUnits());
        fields.put("bytes_sent", worker.getBytesSent());
        fields.put("bytes_received", worker.getBytesReceived());
        return fields;
    }

    private static String line(WorkerShare worker, List<WorkerShare> all) {
        return Text.format(
                "%s: %.0f %% (%d panels, %d units) on %s",
                worker.getName(),
                100 * share(worker, all),
                worker.getPanels(),
                worker.getUnits(),
                Text.count(worker.getThreads(), "thread"));
    }

    private static double share(WorkerShare worker, List<WorkerShare> all) {
        long total = all.stream()
                .mapToLong(each -> each.getPanels() + each.getUnits())
                .sum();
        return (double) (worker.getPanels() + worker.getUnits()) / Math.max(1, total);
    }
}
