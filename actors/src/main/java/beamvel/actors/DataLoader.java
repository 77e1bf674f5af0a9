package beamvel.actors;

import beamvel.core.GatherSource;
import beamvel.core.work.Stacking;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.LoadGathers;
import beamvel.messages.proto.PanelFailed;
import beamvel.messages.proto.StackTask;
import beamvel.messages.proto.Struct;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;

/** Reads and conditions the gathers of each panel on request. Neighbouring panels share gathers, which are read once. */
final class DataLoader extends AbstractBehavior<DataLoader.Command> {
    sealed interface Command {}

    record Load(LoadGathers request) implements Command {}

    private record Ready(OptimizerSupervisor.Command reply) implements Command {}

    private final Stacking<?, ?> stacking;
    private final GatherSource source;
    private final ActorRef<OptimizerSupervisor.Command> supervisor;
    private final Executor compute;

    /** The gathers of the latest panel. Panels advance along the line, so older ones are not needed again. */
    private final Map<Integer, CompletableFuture<Struct>> recent = new HashMap<>();

    static Behavior<Command> create(
            Stacking<?, ?> stacking, GatherSource source, ActorRef<OptimizerSupervisor.Command> supervisor) {
        return Behaviors.setup(context -> new DataLoader(context, stacking, source, supervisor));
    }

    private DataLoader(
            ActorContext<Command> context,
            Stacking<?, ?> stacking,
            GatherSource source,
            ActorRef<OptimizerSupervisor.Command> supervisor) {
        super(context);
        this.stacking = stacking;
        this.source = source;
        this.supervisor = supervisor;
        compute = context.getSystem().dispatchers().lookup(Workflow.COMPUTE);
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Load.class, this::onLoad)
                .onMessage(Ready.class, this::onReady)
                .build();
    }

    private Behavior<Command> onLoad(Load load) {
        LoadGathers request = load.request();
        List<Integer> needed =
                Arrays.stream(stacking.gathersOf(request.getPanel())).boxed().toList();
        recent.entrySet()
                .removeIf(entry ->
                        !needed.contains(entry.getKey()) || entry.getValue().isCompletedExceptionally());
        List<CompletableFuture<Struct>> gathers = needed.stream()
                .map(index -> recent.computeIfAbsent(index, this::read))
                .toList();
        getContext()
                .pipeToSelf(
                        CompletableFuture.allOf(gathers.toArray(CompletableFuture<?>[]::new)),
                        (all, failure) -> new Ready(
                                failure == null
                                        ? new OptimizerSupervisor.Loaded(StackTask.newBuilder()
                                                .setPanel(request.getPanel())
                                                .setAttempt(request.getAttempt())
                                                .addAllGathers(gathers.stream()
                                                        .map(CompletableFuture::join)
                                                        .toList())
                                                .build())
                                        : new OptimizerSupervisor.NotStacked(PanelFailed.newBuilder()
                                                .setPanel(request.getPanel())
                                                .setAttempt(request.getAttempt())
                                                .setCause(String.valueOf(failure.getMessage()))
                                                .build())));
        return this;
    }

    private CompletableFuture<Struct> read(int index) {
        return CompletableFuture.supplyAsync(() -> RecordCodec.encode(stacking.condition(source.read(index))), compute);
    }

    private Behavior<Command> onReady(Ready ready) {
        supervisor.tell(ready.reply());
        return this;
    }
}
