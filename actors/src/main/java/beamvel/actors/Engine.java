package beamvel.actors;

import beamvel.core.timing.Timeline;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.pekko.actor.BootstrapSetup;
import org.apache.pekko.actor.setup.ActorSystemSetup;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;

/** The actor system that computes. It lives in this process and opens no port. */
final class Engine implements AutoCloseable {
    static final Duration TICK = Duration.ofMillis(250);

    private final Threads threads;
    private final CompletableFuture<ActorSystem<Void>> system = new CompletableFuture<>();

    /** Setting it takes no memory, of which there may be none. */
    private volatile @Nullable Throwable fatal;

    /** Returns at once, while the system starts in the background. */
    Engine(int threadCount, Timeline.Entry period) {
        threads = new Threads(threadCount, this::abort);
        Background.start("beamvel-start", system, () -> period.measureAside("actors", this::createSystem));
    }

    private ActorSystem<Void> createSystem() {
        ClassLoader loader = Engine.class.getClassLoader();
        BootstrapSetup bootstrap = BootstrapSetup.create(ConfigFactory.parseResources(Engine.class, "workflow.conf")
                        .withFallback(ConfigFactory.defaultReference(loader)))
                .withClassloader(loader);
        return ActorSystem.create(Behaviors.empty(), "beamvel", ActorSystemSetup.create(bootstrap, threads));
    }

    Threads threads() {
        return threads;
    }

    <T> ActorRef<T> spawn(Behavior<T> behavior, String name) {
        return Background.join(system).systemActorOf(behavior, name, Props.empty());
    }

    /** Ends any wait with this failure. */
    void abort(Throwable cause) {
        fatal = cause;
    }

    /** Waits for a result or for a fatal error, and runs {@code onTick} every {@link #TICK} meanwhile. */
    <T> T await(CompletableFuture<T> result, Runnable onTick) {
        while (true) {
            Throwable cause = fatal;
            if (cause != null) {
                throw Background.unchecked(cause);
            }
            try {
                return result.get(TICK.toMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (Background.join(system)
                        .getWhenTerminated()
                        .toCompletableFuture()
                        .isDone()) {
                    // With its exit switched off, Pekko stops itself when one of its own threads meets a fatal error.
                    abort(new OutOfMemoryError("the actor system stopped"));
                }
                onTick.run();
            } catch (ExecutionException e) {
                throw Background.unchecked(Objects.requireNonNullElse(e.getCause(), e));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }

    /** Does not wait. A thread that is inside a unit ends when the unit does. */
    @Override
    public void close() {
        var unused = system.thenAccept(started -> {
            var unusedToo = started.getWhenTerminated().whenComplete((done, failure) -> threads.shutDown());
            started.terminate();
        });
    }
}
