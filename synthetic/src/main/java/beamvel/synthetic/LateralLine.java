package beamvel.synthetic;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.storage.RunFolder;
import java.nio.file.Path;
import java.util.List;

/** A short line for DSO, from the full wave equation: a lateral gradient and a fast lens over gently dipping beds. */
public final class LateralLine {

    private static final double[] BEDS = {230, 320, 430, 510, 620, 730, 820, 930, 1020};

    public static final ModelError.Region REGION = new ModelError.Region(400, 1400, 100, 800, 50);

    /** The modeller puts sources and receivers one cell down. */
    public static final List<String> SETTINGS = List.of(
            "dso.ricker-hz=12",
            "dso.source-depth=16.67",
            "dso.receiver-depth=16.67",
            "start.velocity=1700",
            "start.gradient=0.4");

    private LateralLine() {}

    public static double velocity(double x, double z) {
        return (1700 + 0.4 * z + 0.2 * (x - 900) * Numbers.ramp(z, -100, 300))
                * (1 + 0.08 * Earth.lens(x - 1000, z - 400, 250, 130));
    }

    public static double start(double z) {
        return 1700 + 0.4 * z;
    }

    private static double texture(double x, double z) {
        double sum = 0;
        for (int bed = 0; bed < BEDS.length; bed++) {
            sum += (bed % 3 == 1 ? -0.03 : 0.04) * Earth.thinBed(z - BEDS[bed] * (1 + 6e-5 * (x - 900)), 14);
        }
        return sum;
    }

    /** Writes 14 shots for a step of 100 m, or 28 for one of 50 m. */
    public static Path write(Path folder, int shotStep) {
        Acquisition acquisition = new Acquisition(
                new Axis(1400 / shotStep, 0, shotStep), new Axis(19, 100, 50), new Axis(163, 0, 0.008), 12, true);
        Earth earth = new Earth(LateralLine::velocity, LateralLine::texture);
        return SyntheticLine.model(new WaveModelling(earth, acquisition, 1200, 1500, 150), acquisition)
                .write(new RunFolder(folder), "lateral.sgy");
    }
}
