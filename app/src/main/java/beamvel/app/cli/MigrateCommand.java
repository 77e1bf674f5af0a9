package beamvel.app.cli;

import beamvel.app.migrate.MigrateJob;
import beamvel.config.MigrateKeys;
import beamvel.config.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "migrate",
        description = "Make the prestack depth image and its gathers in a given model.",
        footer = "%nExample: beamvel migrate line.sgy --velocity run --out image")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class MigrateCommand implements Runnable {
    @Mixin
    LineOptions line;

    @Option(
            names = "--velocity",
            paramLabel = "MODEL",
            description = "A run folder, interval velocity in depth as SEG-Y or SU, or a table.")
    @Nullable
    String velocity;

    @Mixin
    JobOptions job;

    @Override
    public void run() {
        if (velocity != null) {
            job.settings.assignments.add(MigrateKeys.VELOCITY.name() + "=" + velocity);
        }
        job.run(new MigrateJob(), line.inputs, line.out.folder, Settings.NONE);
    }
}
