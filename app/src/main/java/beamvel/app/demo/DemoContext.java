package beamvel.app.demo;

import beamvel.app.job.JobResult;
import beamvel.config.Settings;
import beamvel.storage.RunFolder;
import java.nio.file.Path;
import java.util.Optional;

/** What a demo may do. */
public interface DemoContext {
    /** The folder for the demo's data and figures. It exists. */
    RunFolder folder();

    /** The file that the user named after the demo's name, if any. */
    Optional<Path> argument();

    /** Runs a job as the command line would, with the user's own settings over the given ones. */
    JobResult run(String kind, Path input, RunFolder folder, Settings settings);

    /** A line of progress, on stderr unless the user asked for quiet. */
    void note(String text);

    /** A line of the result, on stdout. */
    void print(String text);
}
