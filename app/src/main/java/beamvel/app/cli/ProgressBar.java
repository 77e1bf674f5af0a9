package beamvel.app.cli;

import beamvel.app.job.JobListener;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.messages.proto.Checkpoint;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/**
 * Progress as one line that is redrawn on a terminal. The cursor always rests under the line, so whatever is printed
 * after the job, an error included, starts on a line of its own.
 */
final class ProgressBar implements JobListener {
    private static final String ERASE_LINE_ABOVE = "\033[A\r\033[K";
    private static final String NO_WRAP = "\033[?7l";
    private static final String WRAP = "\033[?7h";
    private static final String GREEN = "\033[32m";
    private static final String YELLOW = "\033[33m";
    private static final String PLAIN = "\033[0m";
    private static final int WIDTH = 16;
    private static final long REDRAW_NANOS = 50_000_000;

    /** Assumed until the solver says how many it expects. */
    private static final int USUAL_ITERATIONS = 25;

    private final PrintWriter err;
    private final boolean coloured;
    private final LongSupplier nanoTime;
    private int expectedIterations = USUAL_ITERATIONS;
    private String shown = "";
    private long drawnAt;

    /** The pace is measured from the first report of each phase, which on a resumed run is not its start. */
    private String phase = "";

    private long phaseBegan;
    private int doneAtFirst;

    ProgressBar(PrintWriter err, boolean coloured, LongSupplier nanoTime) {
        this.err = err;
        this.coloured = coloured;
        this.nanoTime = nanoTime;
    }

    @Override
    public synchronized void expect(int iterations) {
        expectedIterations = iterations;
    }

    @Override
    public synchronized void note(String text) {
        draw(text + "\n", shown);
    }

    @Override
    public void warn(Warning warning) {
        note(paint(YELLOW, "warning: ") + warning.text());
    }

    @Override
    public synchronized void stacked(int done, int total) {
        if (shown.isEmpty() || done == total || nanoTime.getAsLong() - drawnAt >= REDRAW_NANOS) {
            show("stacking", done, total, Text.format("stacking  panel %d of %d", done, total));
        }
    }

    @Override
    public synchronized void committed(Checkpoint checkpoint) {
        int done = checkpoint.getIteration();
        show(
                "iterating",
                done,
                checkpoint.getFinished() ? done : Math.max(expectedIterations, done + 1),
                Text.format(
                        "%s  iteration %d  objective %s",
                        checkpoint.getPhase(), done, Text.number(checkpoint.getObjective())));
    }

    private void show(String newPhase, int done, int total, String what) {
        drawnAt = nanoTime.getAsLong();
        if (!newPhase.equals(phase)) {
            phase = newPhase;
            phaseBegan = drawnAt;
            doneAtFirst = done;
        }
        int filled = done >= total ? WIDTH : (int) ((long) WIDTH * done / total);
        String left = done >= total || done <= doneAtFirst
                ? ""
                : "  " + clock((drawnAt - phaseBegan) / 1e9 * (total - done) / (done - doneAtFirst)) + " left";
        draw("", "[" + paint(GREEN, "#".repeat(filled)) + ".".repeat(WIDTH - filled) + "] " + what + left);
    }

    private void draw(String above, String bar) {
        // A line that wrapped on a narrow terminal could not be erased.
        err.print(
                (shown.isEmpty() ? "" : ERASE_LINE_ABOVE) + above + (bar.isEmpty() ? "" : NO_WRAP + bar + WRAP + "\n"));
        err.flush();
        shown = bar;
    }

    private String paint(String colour, String text) {
        return coloured ? colour + text + PLAIN : text;
    }

    private static String clock(double seconds) {
        long whole = (long) Math.ceil(seconds);
        return whole < 3600
                ? Text.format("%d:%02d", whole / 60, whole % 60)
                : Text.format("%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }
}
