package beamvel.app.cli;

import beamvel.actors.WorkFailedException;
import beamvel.core.BadInputException;
import beamvel.storage.StoreException;
import java.io.PrintWriter;

/** Turns a failure into words and an exit status. */
final class ErrorReport {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private ErrorReport() {}

    static int explain(Throwable failure, boolean stackTrace, PrintWriter err) {
        boolean worded = failure instanceof BadInputException
                || failure instanceof StoreException
                || failure instanceof WorkFailedException;
        err.println("beamvel: " + (worded ? failure.getMessage() : failure));
        if (stackTrace) {
            failure.printStackTrace(err);
        }
        return failure instanceof BadInputException ? BAD_INPUT : FAILED;
    }
}
