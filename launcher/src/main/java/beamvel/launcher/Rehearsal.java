package beamvel.launcher;

import beamvel.app.cli.Main;
import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.storage.RunFolder;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.SyntheticLine;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Tiny jobs that load the classes of real ones, for the launcher's class-data archive. */
final class Rehearsal {
    private static final Axis MIDPOINTS = new Axis(16, 0, 50);
    private static final Axis HALF_OFFSETS = new Axis(12, 25, 25);
    private static final Axis TIME = new Axis(126, 0, 0.008);
    private static final double FREQUENCY = 15;
    private static final double WATER = 1500;

    /** The zero-offset time and the stacking velocity of the direct wave, the sea floor and two beds. */
    private static final double[][] EVENTS = {{0, WATER}, {0.3, WATER}, {0.55, 1650}, {0.75, 1800}};

    private Rehearsal() {}

    static void run(Path folder) {
        String survey = new SyntheticLine(IntStream.range(0, MIDPOINTS.count())
                        .mapToObj(i -> gatherAt(MIDPOINTS.at(i)))
                        .toList())
                .write(new RunFolder(folder), "survey.sgy")
                .toString();
        String inverted = folder.resolve("invert").toString();
        execute("invert", survey, "--out", inverted, "--set", "refine.waveforms=false");
        execute(
                "migrate",
                survey,
                "--velocity",
                inverted,
                "--out",
                folder.resolve("migrate").toString());
        execute("velan", survey, "--out", folder.resolve("velan").toString());
    }

    private static void execute(String... arguments) {
        Main.commandLine(arguments).execute(arguments);
    }

    private static Gather gatherAt(double midpoint) {
        float[][] traces = new float[HALF_OFFSETS.count()][TIME.count()];
        for (int j = 0; j < traces.length; j++) {
            for (double[] event : EVENTS) {
                double arrival = StrictMath.hypot(event[0], 2 * HALF_OFFSETS.at(j) / event[1]);
                for (int i = 0; i < TIME.count(); i++) {
                    traces[j][i] += (float) Acquisition.ricker(Math.PI * FREQUENCY * (TIME.at(i) - arrival));
                }
            }
        }
        return new Gather(
                TIME,
                Numbers.tabulate(traces.length, j -> midpoint),
                Numbers.tabulate(traces.length, HALF_OFFSETS::at),
                traces);
    }
}
