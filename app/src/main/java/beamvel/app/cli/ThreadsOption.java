package beamvel.app.cli;

import beamvel.app.job.JobRequest;
import beamvel.core.BadInputException;
import picocli.CommandLine.Option;

/** How many threads a job or a worker computes on. */
final class ThreadsOption {

    @Option(names = "--threads", paramLabel = "N", description = "Threads to compute on. Default: all cores.")
    private int given = Runtime.getRuntime().availableProcessors();

    int count() {
        if (given < 1 || given > JobRequest.MOST_THREADS) {
            throw new BadInputException(
                    "--threads cannot be " + given + ".", "It must be from 1 to " + JobRequest.MOST_THREADS + ".");
        }
        return given;
    }
}
