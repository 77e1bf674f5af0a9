package beamvel.app.cli;

import beamvel.app.job.JobKind;
import beamvel.app.job.JobKinds;
import beamvel.config.Settings;
import java.util.Iterator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "invert",
        description = "Find interval velocity in depth.",
        footer = "%nExample: beamvel invert line.sgy --out run")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class InvertCommand implements Runnable {
    @Mixin
    LineOptions line;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            completionCandidates = Methods.class,
            description = "${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    String method = JobKinds.INVERSIONS.get(0).name();

    @Mixin
    JobOptions job;

    static final class Methods implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return JobKinds.INVERSIONS.stream().map(JobKind::name).iterator();
        }
    }

    @Override
    public void run() {
        job.run(JobKinds.named(method), line.inputs, line.out.folder, Settings.NONE);
    }
}
