package beamvel.api;

import beamvel.app.job.Findings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A job that has ended well. {@link Model#read} reads the velocity that an inversion found. */
public final class Result {
    private final List<String> findings;
    private final List<String> warnings;
    private final List<Path> files;

    private final Optional<Verdict> verdict;
    private final List<String> reasons;

    Result(Findings found, List<String> warnings, List<Path> files) {
        findings = List.copyOf(found.lines());
        verdict = found.verdict().map(judged -> Verdict.valueOf(judged.grade().name()));
        reasons = found.verdict().map(judged -> judged.reasons()).orElse(List.of());
        this.warnings = warnings;
        this.files = files;
    }

    /** The verdict on the model; empty for a job that is no inversion. */
    public Optional<Verdict> verdict() {
        return verdict;
    }

    /** Sentences for people: the error to expect, and then each doubt with what to do about it. */
    public List<String> reasons() {
        return reasons;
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
