package beamvel.actors;

import beamvel.messages.proto.Frame;
import beamvel.messages.proto.Letter;
import beamvel.messages.proto.Parting;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.receptionist.Receptionist;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Down;
import org.jspecify.annotations.Nullable;

/**
 * The job as the receptionist knows it. It gives each worker a proxy, and downs every node that the failure detector
 * gives up on. That cannot split the cluster into two that work: the side without the job has nothing to do.
 */
final class WorkerRegistry extends AbstractBehavior<WorkerRegistry.Command> {

    sealed interface Command {}

    record Part(Parting.Reason reason) implements Command {}

    private record Arrived(Frame frame) implements Command {}

    private record Gone(String worker) implements Command {}

    private record Tick() implements Command {}

    private final JobContext shared;
    private final ActorRef<OptimizerSupervisor.Command> supervisor;
    private final CompletableFuture<Boolean> parted;
    private final ActorRefResolver resolver;
    private final String inbox;
    private final Map<String, ActorRef<WorkerProxy.Command>> proxies = new HashMap<>();
    private @Nullable Parting parting;

    static Behavior<Command> create(
            JobContext shared, ActorRef<OptimizerSupervisor.Command> supervisor, CompletableFuture<Boolean> parted) {
        return Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), Node.TICK);
            return Behaviors.setup(context -> new WorkerRegistry(context, shared, supervisor, parted));
        });
    }

    private WorkerRegistry(
            ActorContext<Command> context,
            JobContext shared,
            ActorRef<OptimizerSupervisor.Command> supervisor,
            CompletableFuture<Boolean> parted) {
        super(context);
        this.shared = shared;
        this.supervisor = supervisor;
        this.parted = parted;
        resolver = ActorRefResolver.get(context.getSystem());
        ActorRef<Command> self = context.getSelf();
        ActorRef<Frame> frames = context.spawn(Link.inbox(frame -> self.tell(new Arrived(frame))), "inbox");
        inbox = resolver.toSerializationFormat(frames);
        context.getSystem().receptionist().tell(Receptionist.register(Node.JOB, frames));
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Arrived.class, arrived -> onFrame(arrived.frame()))
                .onMessage(Tick.class, tick -> onTick())
                .onMessage(Part.class, part -> onPart(part.reason()))
                .onMessage(Gone.class, gone -> onGone(gone.worker()))
                .build();
    }

    private Behavior<Command> onFrame(Frame frame) {
        ActorRef<WorkerProxy.Command> proxy = proxies.get(frame.getSender());
        if (proxy == null) {
            ActorRef<Frame> worker = resolver.resolveActorRef(frame.getSender());
            Link link = new Link(inbox, worker::tell);
            if (parting != null) {
                link.send(Letter.newBuilder().setParting(parting));
                return this;
            }
            proxy = getContext().spawnAnonymous(WorkerProxy.create(worker, link, shared, supervisor), Node.SERVING);
            getContext().watchWith(proxy, new Gone(frame.getSender()));
            proxies.put(frame.getSender(), proxy);
        }
        proxy.tell(new WorkerProxy.Arrived(frame));
        return this;
    }

    private Behavior<Command> onTick() {
        Cluster cluster = Cluster.get(getContext().getSystem());
        for (Member member : cluster.state().getUnreachable()) {
            if (!member.address().equals(cluster.selfMember().address())) {
                cluster.manager().tell(new Down(member.address()));
            }
        }
        proxies.values().forEach(proxy -> proxy.tell(new WorkerProxy.Check()));
        return this;
    }

    private Behavior<Command> onPart(Parting.Reason reason) {
        Parting words = Parting.newBuilder().setReason(reason).build();
        parting = words;
        proxies.values().forEach(proxy -> proxy.tell(new WorkerProxy.Part(words)));
        return noteIfAllParted();
    }

    private Behavior<Command> onGone(String worker) {
        proxies.remove(worker);
        return noteIfAllParted();
    }

    private Behavior<Command> noteIfAllParted() {
        if (parting != null && proxies.isEmpty()) {
            parted.complete(true);
        }
        return this;
    }
}
