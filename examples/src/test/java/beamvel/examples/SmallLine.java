package beamvel.examples;

import beamvel.core.Axis;
import beamvel.examples.synthetic.Acquisition;
import beamvel.examples.synthetic.Earth;
import beamvel.examples.synthetic.ModelError;
import beamvel.examples.synthetic.SyntheticLine;
import beamvel.examples.synthetic.WaveModelling;
import beamvel.storage.RunFolder;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/** A line that is modelled once for all tests, and inverts in about a second. */
public final class SmallLine {
    public static final DoubleBinaryOperator VELOCITY = (x, z) -> 1800 + 0.1 * x + 0.7 * z;
    public static final ModelError.Region REGION = new ModelError.Region(700, 2300, 100, 700, 50);

    private static final Acquisition ACQUISITION =
            new Acquisition(new Axis(53, 0, 50), new Axis(20, 50, 50), new Axis(251, 0, 0.004), 18, false);

    public static final SyntheticLine LINE = SyntheticLine.model(
                    new WaveModelling(new Earth(VELOCITY, SmallLine::beds), ACQUISITION, 850, 1750, 100), ACQUISITION)
            .withNoise(0.2, ACQUISITION.frequency(), 1);

    private SmallLine() {}

    private static double beds(double x, double z) {
        return 0.05
                * DoubleStream.of(280, 500, 720)
                        .map(depth -> Earth.thinBed(z - depth - 25 * Math.sin(x / 500), 9))
                        .sum();
    }

    public static Path write(Path folder) {
        return LINE.write(new RunFolder(folder), "line.sgy");
    }
}
