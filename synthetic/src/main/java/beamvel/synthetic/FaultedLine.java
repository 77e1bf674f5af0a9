package beamvel.synthetic;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.storage.RunFolder;
import java.nio.file.Path;
import java.util.Arrays;

/** A short line from the full wave equation, over thick beds that two normal faults have dropped. */
public final class FaultedLine {
    public static final ModelError.Region REGION = new ModelError.Region(700, 2300, 150, 950, 50);

    private static final double[] TOPS = {190, 300, 380, 500, 590, 720, 810, 940, 1060, 1170};
    private static final double[] VELOCITIES = {1700, 1950, 2150, 1980, 2350, 2600, 2380, 2750, 3000, 2800, 3150};

    private FaultedLine() {}

    public static double velocity(double x, double z) {
        double growth = Numbers.ramp(z, 150, 450);
        double bed = z
                - 0.03 * (x - 1500) * growth
                - growth * ((x > 900 + 0.5 * z ? 110 : 0) - (x > 2300 - 0.5 * z ? 140 : 0));
        return VELOCITIES[(int) Arrays.stream(TOPS).filter(top -> top < bed).count()];
    }

    /** Writes 40 shots. */
    public static Path write(Path folder, boolean freeSurface) {
        Acquisition acquisition =
                new Acquisition(new Axis(40, 0, 50), new Axis(32, 100, 50), new Axis(201, 0, 0.008), 14, freeSurface);
        return SyntheticLine.model(
                        new WaveModelling(Earth.plain(FaultedLine::velocity), acquisition, 1350, 1700, 150),
                        acquisition)
                .withNoise(0.05, 14, 1)
                .write(new RunFolder(folder), "faulted.sgy");
    }
}
