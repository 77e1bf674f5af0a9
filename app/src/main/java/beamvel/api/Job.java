package beamvel.api;

import beamvel.app.job.JobKinds;
import beamvel.app.job.JobRequest;
import beamvel.app.job.JobResult;
import beamvel.app.job.JobRunner;
import beamvel.config.JobFile;
import beamvel.config.MigrateKeys;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.storage.RunFolder;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A job, as the command line would describe it. It is immutable, and touches no file until it runs. It gives the same
 * bytes as the command, and either can resume what the other began.
 */
public final class Job {

    /** The request for a number of threads, before this job's changes to its settings. */
    private final IntFunction<JobRequest> base;

    private final UnaryOperator<Settings> changes;
    private final int threads;

    private Job(IntFunction<JobRequest> base, UnaryOperator<Settings> changes, int threads) {
        this.base = base;
        this.changes = changes;
        this.threads = threads;
    }

    /** {@code beamvel invert}, by the default method. */
    public static Job invert(Path input, Path folder) {
        return of(JobKinds.INVERSIONS.get(0).name(), List.of(input), folder);
    }

    /**
     * {@code beamvel migrate}.
     *
     * @param velocity the folder of an inversion, or a file that {@code start.file} takes
     */
    public static Job migrate(Path input, Path velocity, Path folder) {
        return of("migrate", List.of(input), folder).set(MigrateKeys.VELOCITY.name(), velocity.toString());
    }

    /**
     * Any job.
     *
     * @param kind {@code crs}, {@code velan}, {@code migrate}, or a value of {@code invert --method}
     * @param inputs the files of one line
     */
    public static Job of(String kind, List<Path> inputs, Path folder) {
        List<Path> files = List.copyOf(inputs);
        return from(
                threads -> new JobRequest(JobKinds.named(kind), files, new RunFolder(folder), Settings.NONE, threads));
    }

    /** {@code beamvel resume}: the job that a run folder holds. */
    public static Job resume(Path folder) {
        return from(threads -> JobRequest.storedIn(new RunFolder(folder), threads));
    }

    private static Job from(IntFunction<JobRequest> base) {
        return new Job(base, UnaryOperator.identity(), Runtime.getRuntime().availableProcessors());
    }

    /** This job with one setting, as by {@code --set}. Later settings win. */
    public Job set(String key, String value) {
        return new Job(base, settings -> changes.apply(settings).with(key, value), threads);
    }

    /** This job with the settings of a job file, as by {@code --config}. Later settings win. */
    public Job config(Path file) {
        return new Job(
                base,
                settings -> changes.apply(settings).withAll(JobFile.read(file).given()),
                threads);
    }

    /** This inversion, tied to check shots or a LAS sonic log that gives its own place. */
    public Job well(Path file) {
        return set("well.file", file.toString());
    }

    /** The same for a well whose file does not give its place, with x and y in the input's coordinates. */
    public Job well(Path file, double x, double y) {
        return well(file)
                .set("well.x", BigDecimal.valueOf(x).toPlainString())
                .set("well.y", BigDecimal.valueOf(y).toPlainString());
    }

    /** This job on another number of threads than one for each core. */
    public Job threads(int count) {
        if (count < 1 || count > JobRequest.MOST_THREADS) {
            throw new IllegalArgumentException(
                    "threads must be from 1 to " + JobRequest.MOST_THREADS + ", not " + count);
        }
        return new Job(base, changes, count);
    }

    /** Runs this job without a listener. */
    public Result run() {
        return run(new Listener() {}, new Cancellation());
    }

    /**
     * Runs this job, going on from whatever its folder holds. However the call ends, the folder is released.
     *
     * @throws InputException for a file, a setting or a folder that cannot be used
     * @throws JobFailedException for any other failure
     * @throws CancellationException after {@link Cancellation#cancel}, or an interrupt of the calling thread, whose flag
     *     stays set
     */
    public Result run(Listener listener, Cancellation cancellation) {
        CompletableFuture<Void> stop = cancellation.signal();
        if (stop.isDone() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the job was cancelled before it began");
        }
        // An interrupt would close the files that the job is reading, so the job has a thread of its own.
        FutureTask<Result> task = new FutureTask<>(() -> execute(new Relay(listener, stop), stop));
        new Thread(task, "beamvel-job").start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                    stop.complete(null);
                } catch (ExecutionException e) {
                    throw explain(Objects.requireNonNullElse(e.getCause(), e));
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Result execute(Relay relay, CompletableFuture<Void> stop) {
        JobRequest plain = base.apply(threads);
        Path folder = plain.folder().path();
        try {
            JobResult result = JobRunner.run(
                    new JobRequest(
                            plain.kind(), plain.inputs(), plain.folder(), changes.apply(plain.settings()), threads),
                    relay,
                    stop);
            relay.throwIfListenerFailed();
            return new Result(
                    result.findings(),
                    relay.warnings(),
                    result.files().stream().map(folder::resolve).toList());
        } catch (CancellationException e) {
            relay.throwIfListenerFailed();
            throw e;
        }
    }

    private static RuntimeException explain(Throwable cause) {
        if (cause instanceof CancellationException cancelled) {
            return cancelled;
        }
        if (cause instanceof JobFailedException failed) {
            return failed;
        }
        String message = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        return cause instanceof BadInputException
                ? new InputException(message, cause)
                : new JobFailedException(message, cause);
    }
}
