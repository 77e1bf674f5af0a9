package beamvel.app.cli;

import beamvel.core.BadInputException;
import picocli.CommandLine.Option;

/** How many threads a job or a worker computes on. */
final class ThreadsOption {
    private static final int MOST = 4096;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to compute on. Default: all cores.")
    private int given = Runtime.getRuntime().availableProcessors();

    int count() {
        if (given < 1 || given > MOST) {
            throw new BadInputException("--threads cannot be " + given + ".", "It must be from 1 to " + MOST + ".");
        }
        return given;
    }
}
