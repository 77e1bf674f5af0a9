package beamvel.acceptance;

import beamvel.app.job.JobKinds;
import beamvel.app.job.JobListener;
import beamvel.app.job.JobRequest;
import beamvel.app.job.JobResult;
import beamvel.app.job.JobRunner;
import beamvel.config.Settings;
import beamvel.core.Warning;
import beamvel.core.model.VelocityModel;
import beamvel.messages.proto.Checkpoint;
import beamvel.storage.RunFolder;
import java.nio.file.Path;
import java.util.List;

/** Runs jobs in this process and returns their results as objects. */
final class Inversions {
    private Inversions() {}

    static JobResult run(String method, Path input, Path folder, Settings settings) {
        return JobRunner.run(
                new JobRequest(JobKinds.named(method), List.of(input), new RunFolder(folder), settings, 2),
                new Silence());
    }

    static VelocityModel model(String method, Path input, Path folder, Settings settings) {
        return run(method, input, folder, settings).model().orElseThrow();
    }

    static final class Silence implements JobListener {
        @Override
        public void note(String text) {}

        @Override
        public void warn(Warning warning) {}

        @Override
        public void stacked(int done, int total) {}

        @Override
        public void committed(Checkpoint checkpoint) {}

        @Override
        public void retrying(String what) {}
    }
}
