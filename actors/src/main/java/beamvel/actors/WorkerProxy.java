package beamvel.actors;

import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Fetch;
import beamvel.messages.proto.Fetched;
import beamvel.messages.proto.Frame;
import beamvel.messages.proto.Hello;
import beamvel.messages.proto.Letter;
import beamvel.messages.proto.Order;
import beamvel.messages.proto.Parting;
import beamvel.messages.proto.Reply;
import beamvel.messages.proto.StageRecord;
import beamvel.messages.proto.Struct;
import beamvel.messages.proto.Ticket;
import beamvel.messages.proto.Welcome;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/** Stands for one remote worker in the job's process: passes it tasks, serves it data, and brings its results back. */
final class WorkerProxy extends AbstractBehavior<WorkerProxy.Command> {
    private static final int LONGEST_NAME = 80;

    sealed interface Command {}

    record Arrived(Frame frame) implements Command {}

    record Check() implements Command {}

    record Part(Parting parting) implements Command {}

    private record Start(Task task) implements Command {}

    private record Remote(String name, int threads, long heap, ActorRef<Command> proxy) implements Site {
        @Override
        public void start(Task task) {
            proxy.tell(new Start(task));
        }

        @Override
        public void dismiss(String reason) {
            proxy.tell(new Part(refusal(reason)));
        }
    }

    private final ActorRef<Frame> worker;
    private final Link link;
    private final JobContext shared;
    private final ActorRef<OptimizerSupervisor.Command> supervisor;
    private final Map<Ticket, Task> tasks = new HashMap<>();

    /** Null until the worker is admitted. Before that it gets no data and no work. */
    private @Nullable Remote site;

    private @Nullable StageRecord announced;
    private String whyGone = "its connection failed";

    static Behavior<Command> create(
            ActorRef<Frame> worker, Link link, JobContext shared, ActorRef<OptimizerSupervisor.Command> supervisor) {
        return Behaviors.setup(context -> new WorkerProxy(context, worker, link, shared, supervisor));
    }

    private WorkerProxy(
            ActorContext<Command> context,
            ActorRef<Frame> worker,
            Link link,
            JobContext shared,
            ActorRef<OptimizerSupervisor.Command> supervisor) {
        super(context);
        this.worker = worker;
        this.link = link;
        this.shared = shared;
        this.supervisor = supervisor;
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Start.class, start -> onStart(start.task()))
                .onMessage(Arrived.class, arrived -> onFrame(arrived.frame()))
                .onMessage(Check.class, check -> onCheck())
                .onMessage(Part.class, part -> part(part.parting()))
                .onSignal(PostStop.class, signal -> onStop())
                .build();
    }

    private Behavior<Command> onStart(Task task) {
        Order.Builder order = Order.newBuilder().setTicket(task.ticket);
        try {
            if (task.pass != null) {
                order.setPass(RecordCodec.encodeNamed(task.pass.get()));
            }
            if (announced == null || announced.getIndex() != task.stage.stored.getIndex()) {
                announced = task.stage.stored;
                send(Letter.newBuilder().setStage(announced));
            }
            tasks.put(task.ticket, task);
            send(Letter.newBuilder().setOrder(order));
        } catch (RuntimeException e) {
            task.sink.failed(task, e);
        }
        return this;
    }

    private Behavior<Command> onFrame(Frame frame) {
        Letter letter;
        try {
            letter = link.receive(frame).orElse(Letter.getDefaultInstance());
        } catch (Link.BrokenException e) {
            return pause(String.valueOf(e.getMessage()));
        }
        if (site == null) {
            return letter.hasHello() ? onHello(letter.getHello()) : this;
        }
        shared.effort().moved(site, 0, frame.getPiece().size());
        if (letter.hasReply()) {
            onReply(letter.getReply());
        } else if (letter.hasFetch()) {
            onFetch(letter.getFetch());
        }
        return this;
    }

    private Behavior<Command> onHello(Hello hello) {
        String name = printable(hello.getName());
        if (!hello.getVersion().equals(Build.VERSION)) {
            String why =
                    "the worker has beamvel " + printable(hello.getVersion()) + ", but the job has " + Build.VERSION;
            supervisor.tell(new OptimizerSupervisor.Note("turned away " + name + ": " + why));
            return part(refusal(why));
        }
        Remote admitted = new Remote(
                name,
                Math.max(1, hello.getThreads()),
                hello.getHeapBytes(),
                getContext().getSelf());
        site = admitted;
        shared.effort().joined(admitted);
        supervisor.tell(new OptimizerSupervisor.Joined(admitted));
        send(Letter.newBuilder().setWelcome(Welcome.getDefaultInstance()));
        return this;
    }

    private void onReply(Reply reply) {
        Task task = tasks.remove(reply.getTicket());
        if (task != null) {
            task.perform(() -> {
                if (!reply.hasResult()) {
                    throw new WorkFailedException(reply.getFailure());
                }
                return RecordCodec.decodeNamed(reply.getResult());
            });
        }
    }

    private void onFetch(Fetch fetch) {
        Fetched.Builder answer = Fetched.newBuilder().setId(fetch.getId());
        try {
            answer.addAllContents(fetch.getIndicesList().stream()
                    .map(index -> contentOf(fetch.getKind(), index))
                    .toList());
        } catch (RuntimeException e) {
            answer.setFailure(e.toString());
        }
        send(Letter.newBuilder().setFetched(answer));
    }

    private Struct contentOf(Fetch.Kind kind, int index) {
        return switch (kind) {
            case GATHERS ->
                RecordCodec.encode(PackedGather.of(shared.job().source().read(index)));
            case SHOTS ->
                RecordCodec.encode(PackedGather.of(shared.job().source().shot(index)));
            default -> shared.job().store().panel(index);
        };
    }

    private Behavior<Command> onCheck() {
        if (!Node.isAlive(worker, getContext().getSystem())) {
            return pause("it stopped answering");
        }
        link.probe();
        return this;
    }

    /** Drops the worker, which is welcome to join again. */
    private Behavior<Command> pause(String why) {
        return part(Parting.newBuilder()
                .setReason(Parting.Reason.PAUSED)
                .setWhy(why)
                .build());
    }

    private Behavior<Command> part(Parting parting) {
        whyGone = parting.getWhy();
        link.send(Letter.newBuilder().setParting(parting));
        return Behaviors.stopped();
    }

    private Behavior<Command> onStop() {
        if (site != null) {
            supervisor.tell(new OptimizerSupervisor.Left(
                    site, whyGone + "; units in flight, to be done again: " + tasks.size()));
        }
        return this;
    }

    private void send(Letter.Builder letter) {
        shared.effort().moved(Objects.requireNonNull(site), link.send(letter), 0);
    }

    private static Parting refusal(String why) {
        return Parting.newBuilder()
                .setReason(Parting.Reason.REFUSED)
                .setWhy(why)
                .build();
    }

    private static String printable(String text) {
        return text.substring(0, Math.min(LONGEST_NAME, text.length())).replaceAll("[^ -~]", "?");
    }
}
