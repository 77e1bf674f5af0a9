package beamvel.api;

import java.nio.file.Path;
import java.util.List;

/** A job that has ended well. {@link Model#read} reads the velocity that an inversion found. */
public final class Result {
    private final List<String> findings;
    private final List<String> warnings;
    private final List<Path> files;

    Result(List<String> findings, List<String> warnings, List<Path> files) {
        this.findings = List.copyOf(findings);
        this.warnings = warnings;
        this.files = files;
    }

    /** What the job found, in sentences for people. */
    public List<String> findings() {
        return findings;
    }

    /** All that {@link Listener#warned} was told. */
    public List<String> warnings() {
        return warnings;
    }

    /** The output files. */
    public List<Path> files() {
        return files;
    }
}
