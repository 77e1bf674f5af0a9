package beamvel.app.job;

import beamvel.core.Warning;
import beamvel.messages.proto.Checkpoint;
import java.util.List;
import java.util.Optional;

/**
 * What a job found, in plain words.
 *
 * @param lines whole sentences, the most important first
 */
public record Findings(List<String> lines, List<Warning> warnings) {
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
