package beamvel.app.job;

import beamvel.core.Warning;
import beamvel.messages.proto.Checkpoint;
import beamvel.storage.RunFolder;
import beamvel.storage.StoreException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;

/**
 * Appends what happens to {@code run.log}, and passes it on until it is closed. A line that cannot be written does not
 * stop the job.
 */
final class RunLog implements JobListener, AutoCloseable {
    static final String NAME = "run.log";

    private final PrintWriter file;
    private final JobListener next;
    private volatile boolean closed;

    RunLog(RunFolder folder, JobListener next) {
        this.next = next;
        Path path = folder.path().resolve(NAME);
        try {
            // Unlike a channel, a stream stays open when its thread is interrupted.
            file = new PrintWriter(new java.io.FileOutputStream(path.toFile(), true), true, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw StoreException.cannot("write " + path, e);
        }
    }

    /** Writes to the file alone. */
    void record(String text) {
        file.println(Instant.now().truncatedTo(java.time.temporal.ChronoUnit.MILLIS) + " " + text);
    }

    @Override
    public void expect(int iterations) {
        pass(() -> next.expect(iterations));
    }

    @Override
    public void note(String text) {
        record(text);
        pass(() -> next.note(text));
    }

    @Override
    public void warn(Warning warning) {
        record("warning: " + warning.text());
        pass(() -> next.warn(warning));
    }

    @Override
    public void stacked(int done, int total) {
        if (done == total) {
            record("stacked " + total + " panels");
        }
        pass(() -> next.stacked(done, total));
    }

    @Override
    public void committed(Checkpoint checkpoint) {
        record(JobListener.describe(checkpoint));
        pass(() -> next.committed(checkpoint));
    }

    @Override
    public void retrying(String what) {
        record("trying again: " + what);
        pass(() -> next.retrying(what));
    }

    /** A job that is stopped does not wait for its actors, so one of them may still have news. */
    private void pass(Runnable news) {
        if (!closed) {
            news.run();
        }
    }

    @Override
    public void close() {
        closed = true;
        file.close();
    }
}
