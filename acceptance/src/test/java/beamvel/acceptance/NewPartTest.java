package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.actors.Assignment;
import beamvel.actors.Workflow;
import beamvel.app.beam.BeamJob;
import beamvel.config.Settings;
import beamvel.core.Numbers;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.TomographyState;
import beamvel.core.toy.Gauge;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.JobRecord;
import beamvel.seismic.ReadOptions;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import beamvel.storage.RunLock;
import beamvel.storage.RunStore;
import beamvel.storage.StoredStage;
import beamvel.synthetic.ModelError;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A block and a data term that the product has never heard of go through its optimisers, actors and store. */
class NewPartTest {
    private static final double OFFSET = 0.07;

    @TempDir
    Path scratch;

    @Test
    void theyAreInvertedForAndResumed() {
        double[] depths = {150, 250, 350, 450, 550, 650};
        Gauge gauge = new Gauge(
                1500,
                depths,
                Numbers.tabulate(
                        depths.length, i -> Math.log(SmallLine.VELOCITY.applyAsDouble(1500, depths[i])) + OFFSET));
        RunFolder folder = new RunFolder(scratch.resolve("run"));
        try (Survey survey = Survey.open(List.of(SmallLine.write(scratch)), ReadOptions.NONE);
                RunLock lock = RunLock.take(folder);
                RunStore store = RunStore.open(folder)) {
            BeamTomography method = BeamJob.BEAM2D.plan(survey, Settings.NONE).plus(gauge);
            store.putJob(JobRecord.newBuilder()
                    .addPlans(RecordCodec.encodeNamed(method))
                    .build());
            for (int limit : new int[] {5, 1000}) {
                try (Workflow workflow = new Workflow(2)) {
                    workflow.run(
                            new Assignment(
                                    List.of(method),
                                    survey,
                                    store,
                                    limit,
                                    () -> false,
                                    Optional.empty(),
                                    Optional.empty(),
                                    new Inversions.Silence()),
                            new CompletableFuture<>());
                }
            }
            TomographyState last = StoredStage.all(store).get(0).state(TomographyState.class);
            assertEquals(
                    OFFSET,
                    last.segments()
                            .get(0)
                            .coefficientsOf(Gauge.OFFSET + "/value")
                            .orElseThrow()[0],
                    0.007);
            assertTrue(ModelError.of(
                                    method.medium(last).under(survey.line().positions()),
                                    SmallLine.VELOCITY,
                                    SmallLine.REGION)
                            .velocity()
                    < 1);
        }
    }
}
