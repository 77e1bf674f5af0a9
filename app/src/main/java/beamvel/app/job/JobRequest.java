package beamvel.app.job;

import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.Summary;
import beamvel.storage.RunFolder;
import beamvel.storage.RunStore;
import java.nio.file.Path;
import java.util.List;

/** What the user asked for. */
public record JobRequest(
        JobKind<?> kind, List<Path> inputs, RunFolder folder, Settings settings, int threads, Allotment allotment) {
    public static final int MOST_THREADS = 4096;

    public JobRequest(JobKind<?> kind, List<Path> inputs, RunFolder folder, Settings settings, int threads) {
        this(kind, inputs, folder, settings, threads, Allotment.UNLIMITED);
    }

    /** The request that a run folder was made by. */
    public static JobRequest storedIn(RunFolder folder, int threads) {
        Summary summary = RunStore.summaryOf(folder);
        if (!summary.hasJob()) {
            throw new BadInputException(
                    folder.path() + ": this run was stopped before its job was stored.",
                    "Repeat the command that started it.");
        }
        JobRecord job = summary.getJob();
        return new JobRequest(
                JobKinds.named(job.getKind()),
                JobIdentity.inputsOf(job, folder),
                folder,
                JobIdentity.settingsOf(job, folder),
                threads);
    }
}
