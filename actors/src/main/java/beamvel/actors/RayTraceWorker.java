package beamvel.actors;

import beamvel.core.work.Pass;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.UnitFailed;
import beamvel.messages.proto.UnitShare;
import beamvel.messages.proto.UnitTask;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** Computes one unit's share of a pass. Its reply is also its request for the next unit. */
final class RayTraceWorker {
    record Work(UnitTask task, ActorRef<GradientAggregator.Command> replyTo) {}

    private RayTraceWorker() {}

    static Behavior<Work> create(UnitShelf<?, ?> units) {
        return Behaviors.receive((context, work) -> {
            UnitTask task = work.task();
            try {
                Record share = units.compute(task.getUnit(), (Pass<?, ?, ?>) RecordCodec.decodeNamed(task.getPass()));
                work.replyTo()
                        .tell(new GradientAggregator.Computed(
                                UnitShare.newBuilder()
                                        .setRound(task.getRound())
                                        .setUnit(task.getUnit())
                                        .setAttempt(task.getAttempt())
                                        .setShare(RecordCodec.encodeNamed(share))
                                        .build(),
                                context.getSelf()));
            } catch (RuntimeException e) {
                work.replyTo()
                        .tell(new GradientAggregator.NotComputed(
                                UnitFailed.newBuilder()
                                        .setRound(task.getRound())
                                        .setUnit(task.getUnit())
                                        .setAttempt(task.getAttempt())
                                        .setCause(e.toString())
                                        .build(),
                                context.getSelf()));
            }
            return Behaviors.same();
        });
    }
}
