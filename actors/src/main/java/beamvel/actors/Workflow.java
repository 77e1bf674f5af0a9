package beamvel.actors;

import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.typed.ActorRef;

/** Runs one job on actors. Make it early: its actor system starts in the background, while the caller plans. */
public final class Workflow implements AutoCloseable {
    /** Why a run ended without failing. */
    public enum Ending {
        COMPLETE,
        OUT_OF_TIME
    }

    private final Engine engine;

    public Workflow(int threads) {
        engine = new Engine(threads);
    }

    /**
     * Does what the store lacks, and returns when all is committed or the time is up.
     *
     * @throws java.util.concurrent.CancellationException as soon as {@code stop} completes
     */
    public Ending run(Assignment<?> assignment, CompletableFuture<?> stop) {
        Workshop shop = Workshop.of(assignment, engine.threads());
        CompletableFuture<Ending> ending = new CompletableFuture<>();
        var unused = stop.whenComplete((value, failure) -> ending.cancel(false));
        try {
            ActorRef<OptimizerSupervisor.Command> supervisor =
                    engine.spawn(OptimizerSupervisor.create(shop, ending), "supervisor");
            supervisor.tell(new OptimizerSupervisor.Begin());
            OptimizerSupervisor.Tick tick = new OptimizerSupervisor.Tick(Engine.TICK.toMillis() / 1e3);
            return engine.await(ending, () -> supervisor.tell(tick));
        } finally {
            shop.units().clear();
            ending.cancel(false);
        }
    }

    @Override
    public void close() {
        engine.close();
    }
}
