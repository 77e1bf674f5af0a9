package beamvel.benchmarks.jobs;

import beamvel.actors.Assignment;
import beamvel.actors.WorkListener;
import beamvel.actors.Workflow;
import beamvel.app.beam.BeamJob;
import beamvel.config.Settings;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.work.PlainLoop;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.Struct;
import beamvel.seismic.ReadOptions;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import beamvel.storage.RunLock;
import beamvel.storage.RunStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The mathematics of {@code invert} on one thread and without outputs: in the plain loop, or on the workflow. */
public final class Engine {
    /** The file that takes the last state, so that the two can be compared. */
    static final String STATE = "state.bin";

    private static final BeamJob JOB = BeamJob.BEAM2D;

    private Engine() {}

    /** Takes "plain" or "actors", a line, and a new folder. */
    public static void main(String[] arguments) throws IOException {
        List<Path> line = List.of(Path.of(arguments[1]));
        RunFolder folder = new RunFolder(Files.createDirectories(Path.of(arguments[2])));
        Struct state = arguments[0].equals("plain") ? plainly(line) : onActors(line, folder);
        folder.write(STATE, state::writeTo);
    }

    private static Struct plainly(List<Path> line) {
        try (Survey survey = Survey.open(line, ReadOptions.NONE)) {
            BeamTomography method = JOB.plan(survey, Settings.NONE);
            var solver = method.solver().orElseThrow();
            return RecordCodec.encode(
                    PlainLoop.over(solver, PlainLoop.stack(method.stacking(), JOB.gathers(survey, method)))
                            .solve(solver, step -> {}));
        }
    }

    private static Struct onActors(List<Path> line, RunFolder folder) {
        try (Workflow workflow = new Workflow(1);
                Survey survey = Survey.open(line, ReadOptions.NONE);
                RunLock lock = RunLock.take(folder);
                RunStore store = RunStore.open(folder)) {
            BeamTomography method = JOB.plan(survey, Settings.NONE);
            store.putJob(JobRecord.getDefaultInstance());
            workflow.run(
                    new Assignment(
                            List.of(method),
                            JOB.gathers(survey, method),
                            store,
                            Integer.MAX_VALUE,
                            () -> false,
                            Optional.empty(),
                            Optional.empty(),
                            WorkListener.NONE),
                    new CompletableFuture<>());
            return store.state(store.latest().orElseThrow().getIteration());
        }
    }
}
