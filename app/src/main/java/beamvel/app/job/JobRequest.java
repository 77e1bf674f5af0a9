package beamvel.app.job;

import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.messages.proto.JobRecord;
import beamvel.storage.RunFolder;
import beamvel.storage.RunStore;
import java.nio.file.Path;
import java.util.List;

/** What the user asked for. */
public record JobRequest(JobKind<?> kind, List<Path> inputs, RunFolder folder, Settings settings, int threads) {
    /** The request that a run folder was made by. */
    public static JobRequest storedIn(RunFolder folder, int threads) {
        try (RunStore store = RunStore.read(folder)) {
            JobRecord job = store.job()
                    .orElseThrow(() -> new BadInputException(
                            folder.path() + ": this run was stopped before its job was stored.",
                            "Repeat the command that started it."));
            return new JobRequest(
                    JobKinds.named(job.getKind()),
                    job.getInputsList().stream()
                            .map(input -> Path.of(input.getPath()))
                            .toList(),
                    folder,
                    JobIdentity.settingsOf(job),
                    threads);
        }
    }
}
