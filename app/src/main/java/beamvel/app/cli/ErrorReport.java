package beamvel.app.cli;

import beamvel.actors.WorkFailedException;
import beamvel.app.job.OutOfTimeException;
import beamvel.core.BadInputException;
import beamvel.storage.StoreException;
import java.io.PrintWriter;
import java.util.concurrent.CancellationException;

/** Turns a failure into words and an exit status. */
final class ErrorReport {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    /** EX_TEMPFAIL of sysexits.h: try again later. */
    private static final int OUT_OF_TIME = 75;

    private ErrorReport() {}

    static int explain(Throwable failure, boolean stackTrace, PrintWriter err) {
        if (failure instanceof CancellationException) {
            // A signal has stopped the job. The process is already ending with that signal's status.
            return FAILED;
        }
        Throwable shown = failure instanceof OutOfMemoryError error ? WorkFailedException.outOfMemory(error) : failure;
        boolean worded = shown instanceof BadInputException
                || shown instanceof StoreException
                || shown instanceof WorkFailedException
                || shown instanceof OutOfTimeException;
        err.println("beamvel: " + (worded ? shown.getMessage() : shown));
        if (stackTrace) {
            shown.printStackTrace(err);
        }
        return shown instanceof BadInputException
                ? BAD_INPUT
                : shown instanceof OutOfTimeException ? OUT_OF_TIME : FAILED;
    }
}
