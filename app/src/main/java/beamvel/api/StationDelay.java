package beamvel.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The static of a land station, as in {@code statics.csv}: the time that the velocity model does not explain.
 *
 * @param source true for a source, false for a receiver
 * @param x with {@code y}, in the input's coordinates
 * @param elevation of the ground, in metres
 * @param delay in seconds; positive is late
 */
public record StationDelay(boolean source, double x, double y, double elevation, double delay) {
    private static final String FILE = "statics.csv";

    /**
     * Reads those of a run folder, the sources first.
     *
     * @throws InputException if no inversion of a land line has written them there
     */
    public static List<StationDelay> read(Path folder) {
        Path path = folder.resolve(FILE);
        if (!Files.exists(path)) {
            throw new InputException(
                    folder + ": there is no " + FILE + ".\nOnly the inversion of a land line writes it.", null);
        }
        try {
            return Files.readAllLines(path).stream()
                    .skip(1)
                    .filter(row -> !row.isBlank())
                    .map(StationDelay::parse)
                    .toList();
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    path + ": cannot be read: " + e.getMessage() + ".\nResume the run to write it again.", e);
        }
    }

    private static StationDelay parse(String row) {
        String[] cells = row.split(",", -1);
        if (cells.length < 5 || !(cells[0].equals("source") || cells[0].equals("receiver"))) {
            throw new IllegalArgumentException("\"" + row + "\" is not kind,x,y,elevation_m,delay_ms");
        }
        return new StationDelay(
                cells[0].equals("source"),
                Double.parseDouble(cells[1]),
                Double.parseDouble(cells[2]),
                Double.parseDouble(cells[3]),
                Double.parseDouble(cells[4]) / 1e3);
    }
}
