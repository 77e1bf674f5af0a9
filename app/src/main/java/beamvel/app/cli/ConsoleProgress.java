package beamvel.app.cli;

import beamvel.app.job.JobListener;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.messages.proto.Checkpoint;
import java.io.PrintWriter;

/** Progress as plain lines, for a pipe or a batch log. */
final class ConsoleProgress implements JobListener {
    private static final int STACKING_LINES = 10;

    enum Detail {
        WARNINGS,
        STEPS,
        ALL
    }

    private final PrintWriter err;
    private final Detail detail;
    private final long began = System.nanoTime();

    ConsoleProgress(PrintWriter err, Detail detail) {
        this.err = err;
        this.detail = detail;
    }

    @Override
    public void note(String text) {
        if (detail == Detail.ALL) {
            err.println(Text.format("%s  [%.2f s]", text, (System.nanoTime() - began) / 1e9));
        } else if (detail == Detail.STEPS) {
            err.println(text);
        }
    }

    @Override
    public void warn(Warning warning) {
        err.println("warning: " + warning.text());
    }

    @Override
    public void stacked(int done, int total) {
        if (detail == Detail.ALL || done * STACKING_LINES / total != (done - 1) * STACKING_LINES / total) {
            note("stacked " + done + " of " + total + " panels");
        }
    }

    @Override
    public void committed(Checkpoint checkpoint) {
        note(JobListener.describe(checkpoint));
    }
}
