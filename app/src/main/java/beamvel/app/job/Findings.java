package beamvel.app.job;

import beamvel.core.Warning;
import beamvel.core.trust.Verdict;
import beamvel.messages.proto.Checkpoint;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a job found, in plain words.
 *
 * @param lines whole sentences, the most important first
 * @param warnings among them the verdict's doubts
 * @param verdict on the velocity model of an inversion
 */
public record Findings(List<String> lines, List<Warning> warnings, Optional<Verdict> verdict) {
    public Findings(List<String> lines, List<Warning> warnings) {
        this(lines, warnings, Optional.empty());
    }

    public Findings with(Verdict judged) {
        return new Findings(
                lines,
                Stream.concat(judged.doubts().stream(), warnings.stream())
                        .distinct()
                        .toList(),
                Optional.of(judged));
    }

    /** The verdict's headline and reasons; empty without one. */
    public List<String> opening() {
        return verdict.stream()
                .flatMap(judged -> Stream.concat(Stream.of(judged.headline()), judged.reasons().stream()))
                .toList();
    }

    /** The warnings that the verdict does not give. */
    public List<Warning> otherWarnings() {
        List<Warning> doubts = verdict.map(Verdict::doubts).orElse(List.of());
        return warnings.stream().filter(warning -> !doubts.contains(warning)).toList();
    }

    /** The warning for a solver that has not reached its end. */
    public static Optional<Warning> unconverged(RunView<?> run) {
        return run.store()
                .latest()
                .filter(last -> run.stages().stream()
                        .anyMatch(stored -> stored.stage().solver().isPresent()
                                && stored.latest()
                                        .filter(Checkpoint::getFinished)
                                        .isEmpty()))
                .map(last -> new Warning(
                        "The inversion has not converged: this is the model of iteration " + last.getIteration() + ".",
                        "Resume the run, with a higher run.max-iterations if that limit stopped it."));
    }
}
