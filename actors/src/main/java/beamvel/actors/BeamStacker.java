package beamvel.actors;

import beamvel.core.work.Stacking;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.PanelFailed;
import beamvel.messages.proto.PanelStored;
import beamvel.messages.proto.StackTask;
import beamvel.storage.RunStore;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** Stacks the panel of one midpoint, puts it in the store, and stops. */
final class BeamStacker {
    private BeamStacker() {}

    static Behavior<StackTask> create(
            Stacking<?, ?> stacking, RunStore store, ActorRef<OptimizerSupervisor.Command> supervisor) {
        return Behaviors.receiveMessage(task -> {
            try {
                store.putPanel(task.getPanel(), stack(stacking, task));
                supervisor.tell(new OptimizerSupervisor.Stacked(PanelStored.newBuilder()
                        .setPanel(task.getPanel())
                        .setAttempt(task.getAttempt())
                        .build()));
            } catch (RuntimeException e) {
                supervisor.tell(new OptimizerSupervisor.NotStacked(PanelFailed.newBuilder()
                        .setPanel(task.getPanel())
                        .setAttempt(task.getAttempt())
                        .setCause(e.toString())
                        .build()));
            }
            return Behaviors.stopped();
        });
    }

    private static <C extends Record> Record stack(Stacking<C, ?> stacking, StackTask task) {
        return stacking.stack(
                task.getPanel(),
                task.getGathersList().stream()
                        .map(gather -> RecordCodec.decode(gather, stacking.conditionedType()))
                        .toList());
    }
}
