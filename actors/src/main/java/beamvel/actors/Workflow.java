package beamvel.actors;

import beamvel.core.timing.Timeline;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;

/** Runs one job on actors. Make it early: its actor system starts in the background, while the caller plans. */
public final class Workflow implements AutoCloseable {
    /** Why a run ended without failing. */
    public enum Ending {
        COMPLETE,
        OUT_OF_TIME
    }

    private final Engine engine;
    private final Timeline timeline;
    private final @Nullable CompletableFuture<ClusterServer> server;

    /** A workflow that lives in this process and opens no port. */
    public Workflow(int threads) {
        this(threads, Optional.empty(), Timeline.fromNow());
    }

    public Workflow(int threads, Optional<Listening> listening, Timeline timeline) {
        this.timeline = timeline;
        engine = new Engine(threads, timeline.current());
        server = listening.isEmpty()
                ? null
                : Background.start("beamvel-server", () -> new ClusterServer(listening.get()));
    }

    /** Refuses an address at which workers were to be accepted, but cannot be. */
    public void requireListening() {
        if (server != null) {
            Background.join(server);
        }
    }

    /**
     * Does what the store lacks, and returns when all is committed or the time is up.
     *
     * @throws java.util.concurrent.CancellationException as soon as {@code stop} completes
     */
    public Ending run(Assignment assignment, CompletableFuture<?> stop) {
        requireListening();
        JobContext shared = JobContext.of(assignment, engine.threads(), timeline);
        CompletableFuture<Ending> ending = new CompletableFuture<>();
        var unused = stop.whenComplete((value, failure) -> ending.cancel(false));
        Ending result = null;
        try {
            ActorRef<OptimizerSupervisor.Command> supervisor =
                    engine.spawn(OptimizerSupervisor.create(shared, ending), "supervisor");
            if (server == null) {
                supervisor.tell(new OptimizerSupervisor.Begin(0));
            } else {
                server.join().open(shared, supervisor);
            }
            OptimizerSupervisor.Tick tick = new OptimizerSupervisor.Tick(Engine.TICK.toMillis() / 1e3);
            result = engine.await(ending, () -> supervisor.tell(tick));
            return result;
        } finally {
            shared.release();
            ending.cancel(false);
            if (server != null) {
                server.join().part(result == Ending.COMPLETE);
            }
        }
    }

    @Override
    public void close() {
        engine.close();
        if (server != null) {
            server.thenAccept(opened -> opened.close())
                    .exceptionally(neverOpened -> null)
                    .join();
        }
    }
}
