package beamvel.actors;

import beamvel.core.work.Team;
import com.typesafe.config.Config;
import java.util.List;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.pekko.actor.setup.Setup;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.dispatch.DispatcherPrerequisites;
import org.apache.pekko.dispatch.ExecutorServiceConfigurator;
import org.apache.pekko.dispatch.ExecutorServiceFactory;

/**
 * The threads behind the workflow's dispatchers. They are ours rather than Pekko's so that a hung one can be replaced,
 * and so that a fatal error in any of them, such as a lack of memory, reaches the thread that waits for the job.
 */
public final class Threads extends Setup {
    /** Computation has its own threads, so that the actors that steer it always answer. */
    static final DispatcherSelector COMPUTE = DispatcherSelector.fromConfig("beamvel.compute");

    /**
     * For actors that only pass work on: they run on the thread that sends to them. A worker thus has its next unit
     * without waking another thread, which would take as long as a short unit does.
     */
    static final DispatcherSelector SENDERS = DispatcherSelector.fromConfig("beamvel.senders");

    private final int count;
    private final Team team;
    private final Consumer<Throwable> onFatal;
    private final ThreadPoolExecutor compute;
    private final ThreadPoolExecutor steering;

    Threads(int count, Consumer<Throwable> onFatal) {
        this.count = count;
        team = new Team(count);
        this.onFatal = onFatal;
        compute = pool("beamvel-compute", count);
        steering = pool("beamvel-steering", 1);
    }

    /** When a pass has fewer units left than threads, the idle ones help inside those units. */
    Team team() {
        return team;
    }

    int count() {
        return count;
    }

    /** Makes up for a thread that hangs, or with -1 for its return. Threads are never interrupted: that closes files. */
    synchronized void add(int change) {
        compute.setCorePoolSize(compute.getCorePoolSize() + change);
    }

    void shutDown() {
        compute.shutdown();
        steering.shutdown();
    }

    private ThreadPoolExecutor pool(String name, int size) {
        return new ThreadPoolExecutor(
                size,
                Integer.MAX_VALUE,
                1,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                work -> {
                    Thread thread = new Thread(work, name);
                    thread.setDaemon(true);
                    thread.setUncaughtExceptionHandler((where, error) -> onFatal.accept(error));
                    return thread;
                },
                new ThreadPoolExecutor.DiscardPolicy());
    }

    /** Gives Pekko the threads that a dispatcher's configuration names. */
    public static final class Configurator extends ExecutorServiceConfigurator {
        private final Executor executor;

        public Configurator(Config config, DispatcherPrerequisites prerequisites) {
            super(config, prerequisites);
            Threads threads =
                    prerequisites.settings().setup().get(Threads.class).orElseThrow();
            executor = switch (config.getString("threads")) {
                case "compute" -> threads.compute;
                case "steering" -> threads.steering;
                default -> Runnable::run;
            };
        }

        @Override
        public ExecutorServiceFactory createExecutorServiceFactory(
                String id, java.util.concurrent.ThreadFactory unused) {
            return new ExecutorServiceFactory() {
                @Override
                public ExecutorService createExecutorService() {
                    return new Borrowed(executor);
                }
            };
        }
    }

    /** Pekko shuts the executor of an idle dispatcher down, and later asks for another. These outlive that. */
    private static final class Borrowed extends AbstractExecutorService {
        private final Executor executor;

        Borrowed(Executor executor) {
            this.executor = executor;
        }

        @Override
        public void execute(Runnable work) {
            executor.execute(work);
        }

        @Override
        public void shutdown() {}

        @Override
        public List<Runnable> shutdownNow() {
            return List.of();
        }

        @Override
        public boolean isShutdown() {
            return false;
        }

        @Override
        public boolean isTerminated() {
            return false;
        }

        @Override
        public boolean awaitTermination(long timeout, TimeUnit unit) {
            return false;
        }
    }
}
