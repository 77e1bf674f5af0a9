package beamvel.app.cli;

import beamvel.app.job.JobRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "resume", description = "Go on with an interrupted job.", footer = "%nExample: beamvel resume run")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ResumeCommand implements Runnable {
    @Mixin
    RunArgument argument;

    @Mixin
    JobOptions job;

    @Override
    public void run() {
        JobRequest stored = JobRequest.storedIn(argument.folder(), job.threads.count());
        job.run(stored.kind(), stored.inputs(), argument.path, stored.settings());
    }
}
