package beamvel.launcher;

import beamvel.app.cli.Main;
import beamvel.core.Axis;
import beamvel.storage.RunFolder;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.Earth;
import beamvel.synthetic.SyntheticLine;
import beamvel.synthetic.WaveModelling;
import java.nio.file.Path;

/** Tiny jobs that load the classes of real ones, for the launcher's class-data archive. */
final class Rehearsal {
    private static final Acquisition ONE_SHOT =
            new Acquisition(new Axis(1, 0, 50), new Axis(16, 50, 50), new Axis(151, 0, 0.004), 15, false);

    private Rehearsal() {}

    static void run(Path folder) {
        Earth earth = Earth.plain((x, z) -> z < 250 ? 1800 : z < 450 ? 2000 : 2200);
        Path survey = SyntheticLine.layered(new WaveModelling(earth, ONE_SHOT, 500, 1800, 0), ONE_SHOT)
                .write(new RunFolder(folder), "survey.sgy");
        for (String job : new String[] {"invert", "velan"}) {
            Main.commandLine()
                    .execute(
                            job, survey.toString(), "--out", folder.resolve(job).toString());
        }
    }
}
