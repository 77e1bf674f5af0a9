package beamvel.actors;

import beamvel.messages.proto.Parting;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Props;
import org.jspecify.annotations.Nullable;

/** A job's door for remote workers. Nothing else of the job touches the cluster, or loads its classes. */
final class ClusterServer implements AutoCloseable {
    /** A stranger that keeps knocking is named once, and a crowd of them does not fill the log. */
    private static final int MOST_STRANGERS = 20;

    private static final Duration PARTING_TIME = Duration.ofSeconds(1);

    private final Listening listening;
    private final Node node;
    private final Set<Optional<String>> strangers = new HashSet<>();
    private final CompletableFuture<Consumer<String>> notes = new CompletableFuture<>();
    private final CompletableFuture<Boolean> parted = new CompletableFuture<>();
    private @Nullable ActorRef<WorkerRegistry.Command> registry;
    private @Nullable CompletableFuture<Boolean> leaving;

    ClusterServer(Listening listening) {
        this.listening = listening;
        node = new Node(listening.address(), listening.key(), new MutualTls.Refusals() {
            @Override
            public void ofCaller(Optional<String> keyId) {
                tellOfStranger(keyId);
            }
        });
        node.found();
    }

    private synchronized void tellOfStranger(Optional<String> keyId) {
        if (strangers.size() < MOST_STRANGERS && strangers.add(keyId)) {
            String text = "turned away a worker with "
                    + keyId.map(id -> "the key " + id).orElse("no key") + "; this job's key is "
                    + listening.key().orElseThrow().id();
            var unused = notes.thenAccept(note -> note.accept(text));
        }
    }

    /** Lets workers in, and has the supervisor begin once there are enough. */
    void open(JobContext shared, ActorRef<OptimizerSupervisor.Command> supervisor) {
        Consumer<String> note = text -> supervisor.tell(new OptimizerSupervisor.Note(text));
        note.accept("listening for workers on " + node.address()
                + listening.key().map(key -> " with the key " + key.id()).orElse("")
                + (listening.leastWorkers() > 0 ? "; waiting for " + listening.leastWorkers() : ""));
        if (node.address().isLoopbackInDisguise()) {
            note.accept(node.address().host() + " is a loopback address on this machine, so no other machine can join;"
                    + " give --listen the address of a network card");
        }
        notes.complete(note);
        supervisor.tell(new OptimizerSupervisor.Begin(listening.leastWorkers()));
        registry =
                node.system.systemActorOf(WorkerRegistry.create(shared, supervisor, parted), "registry", Props.empty());
    }

    /** Tells the workers that there is no more work, or none for now, and leaves the cluster in the background. */
    void part(boolean finished) {
        if (registry != null) {
            registry.tell(new WorkerRegistry.Part(finished ? Parting.Reason.FINISHED : Parting.Reason.PAUSED));
        }
        leaving = Background.start("beamvel-leave", () -> {
            parted.completeOnTimeout(false, PARTING_TIME.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
            node.close();
            return true;
        });
    }

    @Override
    public void close() {
        if (leaving == null) {
            node.close();
        } else {
            leaving.join();
        }
    }
}
