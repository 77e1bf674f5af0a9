package beamvel.api;

import beamvel.core.BadInputException;
import beamvel.seismic.SeismicFile;
import beamvel.seismic.TraceHeader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Interval velocity in depth, as in {@code velocity.sgy}: one column under each midpoint, in order along the line. */
public final class Model {
    private final List<TraceHeader> headers;
    private final float[][] columns;
    private final double depthStep;

    private Model(SeismicFile file) {
        headers = file.headers();
        columns = IntStream.range(0, headers.size()).mapToObj(file::samples).toArray(float[][]::new);
        // The interval field holds millimetres, which the reader took for microseconds.
        depthStep = Math.round(file.layout().interval() * 1e6) / 1e3;
    }

    /**
     * Reads the model of a run folder. It needs neither the store nor the input.
     *
     * @throws InputException if no inversion has written a model there
     */
    public static Model read(Path folder) {
        Path path = folder.resolve("velocity.sgy");
        if (!Files.exists(path)) {
            throw new InputException(
                    folder + ": there is no velocity.sgy.\nName the folder of an inversion that has finished.", null);
        }
        try (SeismicFile file = SeismicFile.open(path)) {
            return new Model(file);
        } catch (BadInputException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    public int columnCount() {
        return columns.length;
    }

    public int cdp(int column) {
        return headers.get(column).cdp();
    }

    /** The midpoint's CDP X, in the input's coordinates. */
    public double x(int column) {
        return headers.get(column).source().east();
    }

    /** The midpoint's CDP Y, in the input's coordinates. */
    public double y(int column) {
        return headers.get(column).source().north();
    }

    /** Metres between the samples of a column. The first is at depth 0. */
    public double depthStep() {
        return depthStep;
    }

    /** A copy of a column, in m/s. */
    public float[] velocities(int column) {
        return columns[column].clone();
    }
}
