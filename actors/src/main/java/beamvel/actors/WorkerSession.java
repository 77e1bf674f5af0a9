package beamvel.actors;

import beamvel.core.Gather;
import beamvel.core.work.Method;
import beamvel.core.work.Pass;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Fetch;
import beamvel.messages.proto.Fetched;
import beamvel.messages.proto.Letter;
import beamvel.messages.proto.Order;
import beamvel.messages.proto.Reply;
import beamvel.messages.proto.Struct;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** A worker's service to one job: does its orders on the same actors as the job would, and fetches their data from it. */
final class WorkerSession implements Task.Sink, AutoCloseable {
    private final Engine engine;
    private final Link link;
    private final OpenStage<?, ?> units;
    private final ActorRef<Task> site;
    private final Map<Long, CompletableFuture<Fetched>> fetches = new HashMap<>();
    private long lastFetch;
    private boolean closed;

    WorkerSession(Engine engine, Link link, Method<?> method) {
        this.engine = engine;
        this.link = link;
        units = OpenStage.of(method, panel -> fetch(Fetch.newBuilder().setPanel(panel)));
        Supply<Gather> gathers = index -> {
            Supplier<Struct> gather = fetch(Fetch.newBuilder().setGather(index));
            return () -> RecordCodec.decode(gather.get(), Gather.class);
        };
        site = engine.spawn(
                Behaviors.setup(context -> {
                    Site local = new LocalSite(context, engine.threads(), gathers, units);
                    return Behaviors.receive(Task.class)
                            .onAnyMessage(task -> {
                                local.start(task);
                                return Behaviors.same();
                            })
                            .onSignal(ChildFailed.class, signal -> {
                                engine.abort(signal.getCause());
                                return Behaviors.stopped();
                            })
                            .build();
                }),
                "site");
    }

    void start(Order order) {
        site.tell(new Task(
                order.getTicket(),
                order.hasPass() ? (Pass<?, ?, ?>) RecordCodec.decodeNamed(order.getPass()) : null,
                this));
    }

    @Override
    public void done(Task task, Record result) {
        try {
            reply(task, Reply.newBuilder().setResult(RecordCodec.encodeNamed(result)));
        } catch (RuntimeException e) {
            failed(task, e);
        }
    }

    @Override
    public void failed(Task task, Throwable cause) {
        if (cause instanceof OutOfMemoryError) {
            units.clear();
            engine.abort(cause);
        } else if (task.pass != null) {
            units.forget(task.unit());
        }
        reply(task, Reply.newBuilder().setFailure(cause.toString()));
    }

    private void reply(Task task, Reply.Builder reply) {
        link.send(Letter.newBuilder().setReply(reply.setTicket(task.ticket)));
    }

    /** Asks the job now. The answer blocks the computing thread that wants it. */
    private Supplier<Struct> fetch(Fetch.Builder request) {
        CompletableFuture<Fetched> answer = new CompletableFuture<>();
        synchronized (this) {
            if (closed) {
                return () -> {
                    throw new WorkFailedException("the job has gone");
                };
            }
            fetches.put(++lastFetch, answer);
            request.setId(lastFetch);
        }
        link.send(Letter.newBuilder().setFetch(request));
        return () -> contentOf(answer.join());
    }

    private static Struct contentOf(Fetched fetched) {
        if (!fetched.hasContent()) {
            throw new WorkFailedException("the job could not send its data: " + fetched.getFailure());
        }
        return fetched.getContent();
    }

    synchronized void deliver(Fetched fetched) {
        CompletableFuture<Fetched> answer = fetches.remove(fetched.getId());
        if (answer != null) {
            answer.complete(fetched);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        fetches.values().forEach(answer -> answer.cancel(false));
        units.clear();
    }
}
