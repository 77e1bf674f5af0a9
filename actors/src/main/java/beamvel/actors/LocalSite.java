package beamvel.actors;

import beamvel.core.timing.Work;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** The loader, stackers and workers of this process. They serve the job's own aggregator and a remote one alike. */
final class LocalSite implements Site {
    static final String NAME = "local";

    private final ActorContext<?> parent;
    private final Threads threads;
    private final LocalTeam team;
    private final ActorRef<Task> loader;
    private final Deque<ActorRef<Task>> idle = new ConcurrentLinkedDeque<>();

    /** Its actors are children of {@code parent}, which alone may call {@link #start}. */
    LocalSite(ActorContext<?> parent, Threads threads) {
        this.parent = parent;
        this.threads = threads;
        team = new LocalTeam(threads.team());
        loader = parent.spawnAnonymous(DataLoader.create(team), Threads.SENDERS);
        parent.watch(loader);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int threads() {
        return threads.count();
    }

    @Override
    public long heap() {
        return Runtime.getRuntime().maxMemory();
    }

    /** Starts work that is no task, on a computing thread. */
    void startAside(Runnable work, Consumer<Work> onEnd) {
        team.expect();
        Behavior<Runnable> once = Behaviors.receiveMessage(given -> {
            team.performAside(given, onEnd);
            return Behaviors.stopped();
        });
        parent.spawnAnonymous(once, Threads.COMPUTE).tell(work);
    }

    @Override
    public void start(Task task) {
        team.expect();
        if (task.pass == null) {
            loader.tell(task);
            return;
        }
        ActorRef<Task> worker = idle.poll();
        if (worker == null) {
            worker = parent.spawnAnonymous(RayTraceWorker.create(team, idle::push), Threads.COMPUTE);
            parent.watch(worker);
        }
        worker.tell(task);
    }
}
