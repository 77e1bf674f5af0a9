package beamvel.app.job;

import beamvel.actors.WorkListener;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.messages.proto.Checkpoint;

/** Hears how a job is going. */
public interface JobListener extends WorkListener {
    @Override
    void note(String text);

    void warn(Warning warning);

    @Override
    default void retrying(String what) {
        note("trying again: " + what);
    }

    /** The number of iterations after which the solver will have ended, if not sooner. */
    default void expect(int iterations) {}

    /** The line for a committed step, in the log and on a plain terminal. */
    static String describe(Checkpoint checkpoint) {
        return Text.format(
                "iteration %d  %s  objective %s",
                checkpoint.getIteration(), checkpoint.getPhase(), Text.number(checkpoint.getObjective()));
    }
}
