package beamvel.config;

import beamvel.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A well as its file gives it, in metres and seconds.
 *
 * @param source the file, for messages
 * @param logged true for a sonic log, whose times count from no common origin
 * @param samples by rising depth
 * @param places the pairs of coordinates in a log's header, the likeliest first
 */
public record WellData(
        Path source, String name, boolean logged, List<Sample> samples, List<Place> places, Heights heights) {
    static final double FOOT = 0.3048;

    /** The velocities of everything from weathering to dolomite, with a margin, in m/s. */
    static final double SLOWEST = 300;

    static final double FASTEST = 9000;

    /** Deeper than any well, in metres. */
    static final double DEEPEST = 20_000;

    /**
     * A check shot, or one step of a log.
     *
     * @param value the one-way time from depth 0, or a log's slowness, which is NaN where it is null
     */
    public record Sample(
            double depth, double value, @Nullable Place place) {}

    /**
     * Coordinates as written.
     *
     * @param unit the metres in their unit; 0 if that is not stated
     * @param degrees whether they are a longitude and a latitude
     */
    public record Place(double x, double y, double unit, boolean degrees) {}

    /**
     * Where depth 0 is.
     *
     * @param elevation of depth 0, above sea level
     * @param aboveSurface its height above the ground or the sea surface
     */
    public record Heights(OptionalDouble elevation, OptionalDouble aboveSurface) {
        static final Heights UNKNOWN = new Heights(OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** The wells of a file, or of the files in a folder. */
    public static List<WellData> read(Path path) {
        return (Files.isDirectory(path) ? filesIn(path) : List.of(path))
                .stream()
                        .flatMap(file -> {
                            List<String> lines = TextFile.read(file).lines().toList();
                            return (LasLog.isLas(lines) ? LasLog.read(file, lines) : CheckShots.read(file, lines))
                                    .stream();
                        })
                        .toList();
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(
                            file -> file.getFileName().toString().matches("(?i)[^.].*[.](las|csv|tsv|txt)"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException(
                        folder + ": this folder holds no .las, .csv, .tsv or .txt file.", "Name the well's file.");
            }
            return files;
        } catch (IOException e) {
            throw new BadInputException(folder + ": the folder cannot be read (" + e + ").", "Check its permissions.");
        }
    }

    /** The metres in a unit of length. */
    static OptionalDouble metresIn(String unit) {
        String word = unit.toLowerCase(Locale.ROOT);
        return word.matches("m|met(er|re)s?")
                ? OptionalDouble.of(1)
                : word.matches("f|ft|feet|foot|ftus|usft")
                        ? OptionalDouble.of(FOOT)
                        : word.equals("km") ? OptionalDouble.of(1000) : OptionalDouble.empty();
    }

    static BadInputException error(Path file, int index, String cause, String cure) {
        return new BadInputException(file + ", line " + (index + 1) + ": " + cause, cure);
    }

    static String quoted(String text) {
        return "\"" + text.substring(0, Math.min(40, text.length())) + "\"";
    }
}
