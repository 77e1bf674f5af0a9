package beamvel.actors;

import beamvel.core.GatherSource;
import beamvel.core.timing.Timeline;
import beamvel.storage.StoredStage;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What the actors of one job share. */
record JobContext(
        Assignment job,
        Threads threads,
        AtomicReference<@Nullable OpenStage<?, ?>> current,
        EffortCounter effort,
        Timeline timeline) {
    static JobContext of(Assignment job, Threads threads, Timeline timeline) {
        return new JobContext(
                job,
                threads,
                new AtomicReference<>(),
                new EffortCounter(job.store().effort()),
                timeline);
    }

    /** Makes a stage the current one. */
    OpenStage<?, ?> enter(StoredStage stored) {
        GatherSource traces = job.source();
        OpenStage<?, ?> stage = OpenStage.of(
                stored.stored(),
                stored.stage(),
                Supply.of(stored.stage().stacking().readsShots() ? traces::shot : traces::read),
                Supply.of(job.store()::panel),
                threads.count());
        release();
        current.set(stage);
        return stage;
    }

    /** Frees the memory of the current stage's units. */
    void release() {
        OpenStage<?, ?> stage = current.get();
        if (stage != null) {
            stage.clear();
        }
    }
}
