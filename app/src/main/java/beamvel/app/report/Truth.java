package beamvel.app.report;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.seismic.LineFrame;
import beamvel.seismic.Section;
import beamvel.seismic.SegyWriter;
import beamvel.seismic.SeismicFile;
import beamvel.storage.RunFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** The true velocity of a synthetic survey. A report shows it, and the error, when the run folder holds it. */
public final class Truth {
    public static final String FILE = "truth.sgy";

    /** SEG-Y's sample interval is read as microseconds, and here holds millimetres. */
    private static final double METRES_PER_SECOND = 1e3;

    private Truth() {}

    /**
     * Writes the truth in the layout of {@code velocity.sgy}. Call it before the job starts.
     *
     * @param along x of an eastward line
     * @param depth from 0, in whole millimetres of at most 32 m a step
     * @param velocity m/s by x and depth
     */
    public static void write(RunFolder folder, Axis along, Axis depth, DoubleBinaryOperator velocity) {
        Grid grid = Grid.of(along, depth, velocity);
        Section section = new Section(
                "true interval velocity in m/s",
                true,
                depth,
                LineFrame.EASTWARD,
                IntStream.rangeClosed(1, along.count()).toArray(),
                Figure.values(along),
                new int[along.count()],
                grid::column);
        folder.write(FILE, out -> SegyWriter.write(section, out));
    }

    static Optional<Grid> read(RunFolder folder) {
        Path path = folder.path().resolve(FILE);
        if (!Files.isRegularFile(path)) {
            return Optional.empty();
        }
        try (SeismicFile file = SeismicFile.open(path)) {
            double[] positions = file.headers().stream()
                    .mapToDouble(header -> header.source().east())
                    .toArray();
            Axis depth = new Axis(file.layout().samples(), 0, file.layout().interval() * METRES_PER_SECOND);
            return Optional.of(Raster.columns(positions, depth, i -> {
                float[] samples = file.samples(i);
                return Numbers.tabulate(samples.length, k -> samples[k]);
            }));
        }
    }
}
