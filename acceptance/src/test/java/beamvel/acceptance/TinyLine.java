package beamvel.acceptance;

import beamvel.core.Axis;
import beamvel.seismic.SeismicFile;
import beamvel.storage.RunFolder;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.Earth;
import beamvel.synthetic.SyntheticLine;
import beamvel.synthetic.WaveModelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The smallest line that every method accepts, for tests that run many jobs and do not care for the answer. */
final class TinyLine {
    private static final Acquisition ACQUISITION =
            new Acquisition(new Axis(24, 0, 60), new Axis(10, 60, 60), new Axis(101, 0, 0.008), 14, false);

    private static final SyntheticLine LINE = SyntheticLine.model(
            new WaveModelling(
                    new Earth((x, z) -> 1800 + 0.1 * x + 0.6 * z, TinyLine::beds), ACQUISITION, 620, 1750, 100),
            ACQUISITION);

    private TinyLine() {}

    private static double beds(double x, double z) {
        return 0.05 * (Earth.thinBed(z - 260 - 0.02 * x, 11) + Earth.thinBed(z - 480, 11));
    }

    static Path write(Path folder) {
        return LINE.write(new RunFolder(folder), "line.sgy");
    }

    /** The content of every result in a run folder. The report and the log hold clock times, and job.conf limits. */
    static Map<String, String> results(Path run) {
        Map<String, String> results = contents(run);
        results.keySet().removeIf(name -> name.matches("store/.*|report.html|run.log|job.conf"));
        return results;
    }

    /** A digest of every file under a folder. */
    static Map<String, String> contents(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            Map<String, String> contents = new TreeMap<>();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(file).toString(), SeismicFile.fingerprint(file));
            }
            return contents;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file).toString()));
            }
        }
        return to;
    }
}
