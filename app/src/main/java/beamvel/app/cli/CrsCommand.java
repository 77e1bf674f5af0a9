package beamvel.app.cli;

import beamvel.app.crs.CrsJob;
import beamvel.config.CrsKeys;
import beamvel.config.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "crs",
        description = "Find the CRS parameters, and stack along them.",
        footer = "%nExample: beamvel crs line.sgy --v0 1500 --out run")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CrsCommand implements Runnable {
    @Mixin
    LineOptions line;

    @Option(
            names = "--v0",
            paramLabel = "M_PER_S",
            description = "The near-surface velocity. Default: estimated from the data.")
    @Nullable
    String v0;

    @Mixin
    JobOptions job;

    @Override
    public void run() {
        if (v0 != null) {
            // As an assignment it wins over a job file, like everything else on the command line.
            job.settings.assignments.add(CrsKeys.V0.name() + "=" + v0);
        }
        job.run(new CrsJob(), line.inputs, line.out.folder, Settings.NONE);
    }
}
