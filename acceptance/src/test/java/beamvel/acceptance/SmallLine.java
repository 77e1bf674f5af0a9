package beamvel.acceptance;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.storage.RunFolder;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.Earth;
import beamvel.synthetic.ModelError;
import beamvel.synthetic.SyntheticLine;
import beamvel.synthetic.WaveModelling;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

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

    /** Copies of the line, end to end. */
    public static Path writeRepeated(Path folder, int copies) {
        double length = LINE.gathers().size() * ACQUISITION.offsets().step() / 2;
        return new SyntheticLine(IntStream.range(0, copies)
                        .boxed()
                        .flatMap(copy -> LINE.gathers().stream()
                                .map(gather -> new Gather(
                                        gather.time(),
                                        Numbers.tabulate(gather.fold(), j -> gather.midpoints()[j] + copy * length),
                                        gather.halfOffsets(),
                                        gather.traces())))
                        .toList())
                .write(new RunFolder(folder), "repeated.sgy");
    }

    public static Path write(Path folder) {
        return LINE.write(new RunFolder(folder), "line.sgy");
    }
}
