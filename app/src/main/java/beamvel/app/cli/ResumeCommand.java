package beamvel.app.cli;

import beamvel.app.job.JobRequest;
import beamvel.storage.RunFolder;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "resume", description = "Go on with an interrupted job.", footer = "%nExample: beamvel resume run")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ResumeCommand implements Runnable {
    @Parameters(paramLabel = "RUN_DIR", description = "The run folder.")
    Path folder;

    @Mixin
    JobOptions job;

    @Override
    public void run() {
        JobRequest stored = JobRequest.storedIn(new RunFolder(folder), job.threads);
        job.run(stored.kind(), stored.inputs(), folder, stored.settings());
    }
}
