package beamvel.api;

import beamvel.core.BadInputException;
import beamvel.seismic.SeismicFile;
import beamvel.seismic.TraceHeader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A depth section of a run folder: columns in order along the line, each from depth 0 down. */
public final class Section {
    /** What a section holds. */
    public enum Kind {
        /** Vertical interval velocity in m/s. */
        VELOCITY("velocity.sgy", "Name the folder of an inversion that has finished."),
        /** One standard deviation of velocity, in per cent. */
        UNCERTAINTY("uncertainty.sgy", "An inversion writes it last, unless trust.error-bars is false."),
        /** One standard deviation of a reflector's depth, in metres. */
        DEPTH_UNCERTAINTY("depth-uncertainty.sgy", "An inversion writes it last, unless trust.error-bars is false."),
        /** From 0, where no ray passes, towards 1. */
        COVERAGE("coverage.sgy", "Name the folder of an inversion that has finished."),
        /** Thomsen's ε. */
        EPSILON("epsilon.sgy", "Only an anisotropic model has one."),
        /** Thomsen's δ. */
        DELTA("delta.sgy", "Only an anisotropic model has one."),
        /** The prestack depth migration. Its cells may differ from those of the others. */
        IMAGE("image.sgy", "A migration writes it, and so does a beam inversion unless output.image is false.");

        private final String file;
        private final String cure;

        Kind(String file, String cure) {
            this.file = file;
            this.cure = cure;
        }

        /** Its name in a run folder. */
        public String file() {
            return file;
        }
    }

    /** Where the first trace's header has the elevation of depth 0, and that elevation's scalar. */
    private static final int DATUM_AT = 3600 + 52;

    private static final int SCALAR_AT = 3600 + 68;

    private final List<TraceHeader> headers;
    private final float[][] columns;
    private final double depthStep;
    private final double datum;

    private Section(SeismicFile file, double datum) {
        headers = file.headers();
        columns = IntStream.range(0, headers.size()).mapToObj(file::samples).toArray(float[][]::new);
        // The interval field holds millimetres, which the reader took for microseconds.
        depthStep = Math.round(file.layout().interval() * 1e6) / 1e3;
        this.datum = datum;
    }

    /**
     * Reads a section. It needs neither the store nor the input.
     *
     * @throws InputException if the folder does not have it
     */
    public static Section read(Path folder, Kind kind) {
        Path path = folder.resolve(kind.file);
        if (!Files.exists(path)) {
            throw new InputException(folder + ": there is no " + kind.file + ".\n" + kind.cure, null);
        }
        try (SeismicFile file = SeismicFile.open(path)) {
            return new Section(file, datumOf(path));
        } catch (BadInputException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            throw new InputException(path + ": cannot be read.\nCheck that it is whole and that you may read it.", e);
        }
    }

    private static double datumOf(Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            file.seek(DATUM_AT);
            double elevation = file.readInt();
            file.seek(SCALAR_AT);
            int scalar = file.readShort();
            return scalar < 0 ? elevation / -scalar : elevation * Math.max(1, scalar);
        }
    }

    public int columnCount() {
        return columns.length;
    }

    public int cdp(int column) {
        return headers.get(column).cdp();
    }

    /** The column's CDP X, in the input's coordinates. */
    public double x(int column) {
        return headers.get(column).source().east();
    }

    /** The column's CDP Y, in the input's coordinates. */
    public double y(int column) {
        return headers.get(column).source().north();
    }

    /** The elevation of depth 0. */
    public double datum() {
        return datum;
    }

    /** Metres between the samples of a column. The first is at depth 0. */
    public double depthStep() {
        return depthStep;
    }

    /** A copy of a column. */
    public float[] values(int column) {
        return columns[column].clone();
    }
}
