package beamvel.app.cli;

import beamvel.app.velan.VelanJob;
import beamvel.config.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "velan",
        description = "Run the classic NMO semblance scan, and pick it.",
        footer = "%nExample: beamvel velan line.sgy --out run --set velan.first=1400 --set velan.step=10")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class VelanCommand implements Runnable {
    @Mixin
    LineOptions line;

    @Mixin
    JobOptions job;

    @Override
    public void run() {
        job.run(new VelanJob(), line.inputs, line.out.folder, Settings.NONE);
    }
}
