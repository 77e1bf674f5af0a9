package beamvel.benchmarks.jobs;

import beamvel.storage.RunFolder;
import beamvel.synthetic.LateralLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The files of a measurement: the reference surveys, and a scratch folder for what is made from them. */
final class Workbench implements AutoCloseable {
    /** Debian's, which sees the python3-* packages. */
    static final String PYTHON = "/usr/bin/python3";

    final int copies;

    /** The name of the reference survey that the long line repeats. */
    final String copied;

    /** The name of the reference survey on which cores are compared. */
    final String shortLine;

    private final double bigBytes;
    private final Path root;
    private final Path scratch;

    Workbench(Path root, int copies, String copied, String shortLine, double bigBytes) throws IOException {
        this.root = root.toAbsolutePath().normalize();
        this.copies = copies;
        this.copied = copied;
        this.shortLine = shortLine;
        this.bigBytes = bigBytes;
        scratch = this.root.resolve("benchmarks/target/runs");
        // An interrupted measurement leaves gigabytes.
        delete(scratch);
        Files.createDirectories(scratch);
    }

    Path launcher() {
        return root.resolve("beamvel");
    }

    Path shared(String relative) {
        return root.resolveSibling("shared").resolve(relative);
    }

    Path survey(String name) {
        Path segy = shared("surveys/" + name + "/survey.sgy");
        return Files.exists(segy) ? segy : segy.resolveSibling("survey.su");
    }

    Path scratch(String name) {
        return scratch.resolve(name);
    }

    Path folder(Trial trial) {
        return scratch(trial.toString());
    }

    Path longLine() throws IOException {
        Path file = scratch("long.sgy");
        if (!Files.exists(file)) {
            LongLine one = LongLine.of(survey(copied));
            new RunFolder(scratch).write("long.sgy", out -> one.write(copies, out));
        }
        return file;
    }

    /** Copies of basin at 1 ms, or about a fifth as many. */
    Path bigLine(boolean whole) throws IOException {
        String name = whole ? "big.sgy" : "fifth.sgy";
        if (!Files.exists(scratch(name))) {
            LongLine basin = LongLine.resampled(survey("basin"), 4);
            int count = basin.copiesFor(bigBytes);
            new RunFolder(scratch).write(name, out -> basin.write(whole ? count : Math.max(1, count / 5), out));
        }
        return scratch(name);
    }

    Path lateralLine() {
        Path file = scratch("lateral.sgy");
        return Files.exists(file) ? file : LateralLine.write(scratch, 50);
    }

    /** A line as suvelan needs it. */
    Path sorted(Path line) {
        String name = line.getName(line.getNameCount() - 2) + "-" + line.getFileName() + ".su";
        if (!Files.exists(scratch(name))) {
            new RunFolder(scratch).write(name, out -> SortedSu.write(line, out));
        }
        return scratch(name);
    }

    static boolean succeeds(String... command) {
        try {
            return new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException absent) {
            return false;
        }
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        delete(scratch);
    }
}
