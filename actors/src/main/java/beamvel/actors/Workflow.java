package beamvel.actors;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;

/** Runs a method on an actor system that lives in this process and opens no port. */
public final class Workflow {
    /** Computation has its own threads, so that the actors that steer it always answer. */
    static final DispatcherSelector COMPUTE = DispatcherSelector.fromConfig("beamvel.compute");

    /** How often a piece of work is tried before the job fails. */
    static final int ATTEMPTS = 3;

    private Workflow() {}

    /** Does what the store lacks, and returns when all is committed. */
    public static <P extends Record> void run(Assignment<P> assignment, CompletableFuture<?> stop) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        var unused = stop.whenComplete((value, failure) -> done.cancel(false));
        ActorSystem<OptimizerSupervisor.Command> system = ActorSystem.create(
                OptimizerSupervisor.create(assignment, done), "beamvel", configuration(assignment.threads()));
        try {
            done.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            system.terminate();
            system.getWhenTerminated().toCompletableFuture().join();
        }
    }

    private static Config configuration(int threads) {
        return ConfigFactory.parseMap(Map.of("beamvel.compute.thread-pool-executor.fixed-pool-size", threads))
                .withFallback(ConfigFactory.parseResources(Workflow.class, "workflow.conf"))
                .withFallback(ConfigFactory.defaultReference(Workflow.class.getClassLoader()));
    }
}
