package beamvel.actors;

import beamvel.messages.Finiteness;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.StepDone;
import java.util.Optional;

/** How a solver's steps become the checkpoints of a job. */
final class Checkpoints {
    private Checkpoints() {}

    /** @param resumed whether this is the first step after a resumption */
    static Checkpoint of(StepDone step, Checkpoint before, int stage, double seconds, boolean resumed) {
        // The job's first step is always number 0, so that the history has no gap. No stage writes over another's
        // result.
        boolean advances = (step.getEndsIteration() || stage != before.getStageIndex()) && before.getSteps() > 0;
        Checkpoint replaced = advances ? Checkpoint.getDefaultInstance() : before;
        Checkpoint.Builder checkpoint = Checkpoint.newBuilder()
                .setIteration(before.getIteration() + (advances ? 1 : 0))
                .setStageIndex(stage)
                .setSteps(before.getSteps() + 1)
                .setPhase(step.getPhase())
                .setObjective(step.getObjective())
                .setFinished(step.getFinished())
                .setSeconds(replaced.getSeconds() + seconds)
                .setResumed(replaced.getResumed() || resumed);
        if (step.getPause() && replaced.getSteps() > 0) {
            checkpoint.setBeforePause(replaced.hasBeforePause() ? replaced.getBeforePause() : replaced);
        }
        return checkpoint.build();
    }

    /** The optimisers reject a trial that is not finite. This keeps out whatever gets past them. */
    static void requireFinite(StepDone step) {
        Optional<String> culprit = Double.isFinite(step.getObjective())
                ? Finiteness.firstViolation(step.getState())
                : Optional.of("objective");
        if (culprit.isPresent()) {
            throw new WorkFailedException("a step of the stage \"" + step.getPhase() + "\" was rejected, since its "
                    + culprit.get() + " is not finite.\nThe iterations before it are kept, and beamvel export writes"
                    + " their models. Try another start in a new folder.");
        }
    }
}
