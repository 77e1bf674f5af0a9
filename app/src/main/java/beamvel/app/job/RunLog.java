package beamvel.app.job;

import beamvel.core.Warning;
import beamvel.messages.proto.Checkpoint;
import beamvel.storage.RunFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Instant;

/** Appends what happens to {@code run.log}, and passes it on. A log that cannot be written does not stop the job. */
final class RunLog implements JobListener, AutoCloseable {
    static final String NAME = "run.log";

    private final PrintWriter file;
    private final JobListener next;

    RunLog(RunFolder folder, JobListener next) {
        this.next = next;
        try {
            file = new PrintWriter(
                    Files.newBufferedWriter(
                            folder.path().resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.APPEND),
                    true);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + folder.path().resolve(NAME), e);
        }
    }

    /** Writes to the file alone. */
    void record(String text) {
        file.println(Instant.now().truncatedTo(java.time.temporal.ChronoUnit.MILLIS) + " " + text);
    }

    @Override
    public void note(String text) {
        record(text);
        next.note(text);
    }

    @Override
    public void warn(Warning warning) {
        record("warning: " + warning.text());
        next.warn(warning);
    }

    @Override
    public void stacked(int done, int total) {
        if (done == total) {
            record("stacked " + total + " panels");
        }
        next.stacked(done, total);
    }

    @Override
    public void committed(Checkpoint checkpoint) {
        record(JobListener.describe(checkpoint));
        next.committed(checkpoint);
    }

    @Override
    public void retrying(String what) {
        record("trying again: " + what);
        next.retrying(what);
    }

    @Override
    public void close() {
        file.close();
    }
}
