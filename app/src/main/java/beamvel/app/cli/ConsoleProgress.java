package beamvel.app.cli;

import beamvel.app.job.JobListener;
import beamvel.core.Warning;
import beamvel.messages.proto.Checkpoint;
import java.io.PrintWriter;

/** Progress as plain lines. */
final class ConsoleProgress implements JobListener {
    private static final int STACKING_LINES = 10;

    private final PrintWriter err;

    ConsoleProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void note(String text) {
        err.println(text);
    }

    @Override
    public void warn(Warning warning) {
        err.println("warning: " + warning.text());
    }

    @Override
    public void stacked(int done, int total) {
        if (done * STACKING_LINES / total != (done - 1) * STACKING_LINES / total) {
            err.println("stacked " + done + " of " + total + " panels");
        }
    }

    @Override
    public void committed(Checkpoint checkpoint) {
        err.println(JobListener.describe(checkpoint));
    }

    @Override
    public void retrying(String what) {
        err.println("trying again: " + what);
    }
}
