package beamvel.actors;

import beamvel.messages.proto.Frame;
import beamvel.messages.proto.Hello;
import beamvel.messages.proto.Letter;
import beamvel.messages.proto.Parting;
import beamvel.storage.Machine;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.receptionist.Receptionist;
import org.jspecify.annotations.Nullable;

/** A worker's voice in the cluster. It finds the job through the receptionist, and stops when they part. */
final class WorkerAgent extends AbstractBehavior<WorkerAgent.Command> {
    /** The job may be in doubt only because of a node that is itself cut off, and that the job will soon down. */
    private static final int TICKS_OF_DOUBT = 3;

    sealed interface Command {}

    private record Found(Receptionist.Listing listing) implements Command {}

    private record Arrived(Frame frame) implements Command {}

    private record Tick() implements Command {}

    private record Contact(ActorRef<Frame> job, Link link) {}

    private final Engine engine;
    private final Runnable onAdmission;
    private final CompletableFuture<Parting> parting;
    private final ActorRef<Frame> inbox;
    private @Nullable Contact contact;
    private @Nullable WorkerSession session;
    private int doubts;

    static Behavior<Command> create(Engine engine, Runnable onAdmission, CompletableFuture<Parting> parting) {
        return Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), Node.TICK);
            return Behaviors.setup(context -> new WorkerAgent(context, engine, onAdmission, parting));
        });
    }

    private WorkerAgent(
            ActorContext<Command> context, Engine engine, Runnable onAdmission, CompletableFuture<Parting> parting) {
        super(context);
        this.engine = engine;
        this.onAdmission = onAdmission;
        this.parting = parting;
        ActorRef<Command> self = context.getSelf();
        inbox = context.spawn(Link.inbox(frame -> self.tell(new Arrived(frame))), "inbox");
        context.getSystem()
                .receptionist()
                .tell(Receptionist.subscribe(Node.JOB, context.messageAdapter(Receptionist.Listing.class, Found::new)));
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Arrived.class, arrived -> onFrame(arrived.frame()))
                .onMessage(Found.class, found -> onFound(found.listing().getServiceInstances(Node.JOB)))
                .onMessage(Tick.class, tick -> onTick())
                .onSignal(PostStop.class, signal -> onStop())
                .build();
    }

    private Behavior<Command> onFound(Set<ActorRef<Frame>> jobs) {
        if (contact == null && !jobs.isEmpty()) {
            ActorRef<Frame> job = jobs.iterator().next();
            Link link =
                    new Link(ActorRefResolver.get(getContext().getSystem()).toSerializationFormat(inbox), job::tell);
            contact = new Contact(job, link);
            link.send(Letter.newBuilder()
                    .setHello(Hello.newBuilder()
                            .setName(Machine.name() + "/"
                                    + ProcessHandle.current().pid())
                            .setThreads(engine.threads().count())
                            .setHeapBytes(Runtime.getRuntime().maxMemory())
                            .setVersion(Build.VERSION)));
        }
        return this;
    }

    private Behavior<Command> onFrame(Frame frame) {
        Link link = Objects.requireNonNull(contact).link();
        try {
            Letter letter = link.receive(frame).orElse(Letter.getDefaultInstance());
            switch (letter.getKindCase()) {
                case WELCOME -> {
                    session = new WorkerSession(engine, link);
                    onAdmission.run();
                }
                case STAGE -> Objects.requireNonNull(session).enter(letter.getStage());
                case ORDER -> Objects.requireNonNull(session).start(letter.getOrder());
                case FETCHED -> Objects.requireNonNull(session).deliver(letter.getFetched());
                case PARTING -> parting.complete(letter.getParting());
                default -> {}
            }
        } catch (Link.BrokenException e) {
            pause(String.valueOf(e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            parting.completeExceptionally(e);
        }
        return parting.isDone() ? Behaviors.stopped() : this;
    }

    private Behavior<Command> onTick() {
        if (contact == null) {
            return this;
        }
        contact.link().probe();
        doubts = Node.isAlive(contact.job(), getContext().getSystem()) ? 0 : doubts + 1;
        if (doubts < TICKS_OF_DOUBT) {
            return this;
        }
        pause("the job stopped answering");
        return Behaviors.stopped();
    }

    private Behavior<Command> onStop() {
        if (session != null) {
            session.close();
        }
        pause("the connection failed");
        return this;
    }

    private void pause(String why) {
        parting.complete(Parting.newBuilder()
                .setReason(Parting.Reason.PAUSED)
                .setWhy(why)
                .build());
    }
}
