package beamvel.actors;

import beamvel.core.timing.Timeline;
import beamvel.core.work.History;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.StageRecord;
import beamvel.storage.StoredStage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** Lets a stage make its choices from those before it, and stops. That takes a computing thread, which the supervisor has not. */
final class StagePlanner {
    private StagePlanner() {}

    /** @param opened the stages that will run beside this one */
    static Behavior<Integer> create(
            JobContext shared,
            List<StoredStage> ended,
            List<StoredStage> opened,
            ActorRef<OptimizerSupervisor.Command> supervisor) {
        return Behaviors.receiveMessage(index -> {
            Timeline.Entry period = shared.timeline().enter("planning the stages");
            try {
                supervisor.tell(
                        period.measure(() -> shared.threads().team().call(() -> plan(shared, ended, opened, index))));
            } catch (RuntimeException | OutOfMemoryError e) {
                supervisor.tell(new OptimizerSupervisor.GaveUp(e));
            }
            return Behaviors.stopped();
        });
    }

    private static OptimizerSupervisor.Planned plan(
            JobContext shared, List<StoredStage> ended, List<StoredStage> opened, int index) {
        Optional<Stage<?>> stage =
                shared.job().stages().get(index).open(new History(shared.job().source(), List.copyOf(ended)));
        StageRecord.Builder stored = StageRecord.newBuilder().setIndex(index);
        stage.ifPresent(needed -> stored.setName(needed.name())
                .setStage(RecordCodec.encodeNamed(needed))
                .setFirstPanel(firstPanel(
                        needed, Stream.concat(ended.stream(), opened.stream()).toList()))
                .setPanelCount(needed.stacking().panelCount()));
        return new OptimizerSupervisor.Planned(stored.build(), stage);
    }

    /** That of an earlier stage with the same stacking, or else the next that is free. */
    private static int firstPanel(Stage<?> stage, List<StoredStage> before) {
        int free = 0;
        for (StoredStage earlier : before) {
            Stacking<?, ?> theirs = earlier.stage().stacking();
            if (theirs.getClass() == stage.stacking().getClass()
                    && RecordCodec.encodeNamed(theirs).equals(RecordCodec.encodeNamed(stage.stacking()))) {
                return earlier.stored().getFirstPanel();
            }
            free = Math.max(
                    free, earlier.stored().getFirstPanel() + earlier.stored().getPanelCount());
        }
        return free;
    }
}
