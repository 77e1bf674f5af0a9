package beamvel.actors;

import beamvel.core.GatherSource;
import beamvel.core.timing.Timeline;
import beamvel.storage.StoredStage;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** What the actors of one job share. */
record JobContext(
        Assignment job, Threads threads, List<OpenStage<?, ?>> current, EffortCounter effort, Timeline timeline) {
    static JobContext of(Assignment job, Threads threads, Timeline timeline) {
        return new JobContext(
                job,
                threads,
                new CopyOnWriteArrayList<>(),
                new EffortCounter(job.store().effort()),
                timeline);
    }

    /** Makes these stages the current ones. */
    List<OpenStage<?, ?>> enter(List<StoredStage> stages) {
        List<OpenStage<?, ?>> opened =
                stages.stream().<OpenStage<?, ?>>map(this::open).toList();
        release();
        current.clear();
        current.addAll(opened);
        return opened;
    }

    private OpenStage<?, ?> open(StoredStage stored) {
        GatherSource traces = job.source();
        return OpenStage.of(
                stored.stored(),
                stored.stage(),
                Supply.of(stored.stage().stacking().readsShots() ? traces::shot : traces::read),
                Supply.of(job.store()::panel),
                threads.count());
    }

    /** Frees the memory of the current stages' units. */
    void release() {
        current.forEach(OpenStage::clear);
    }
}
