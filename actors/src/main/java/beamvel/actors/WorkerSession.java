package beamvel.actors;

import beamvel.core.Gather;
import beamvel.core.work.Pass;
import beamvel.core.work.Stage;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Fetch;
import beamvel.messages.proto.Fetched;
import beamvel.messages.proto.Letter;
import beamvel.messages.proto.Order;
import beamvel.messages.proto.Reply;
import beamvel.messages.proto.StageRecord;
import beamvel.messages.proto.Struct;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;

/** A worker's service to one job: does its orders on the same actors as the job would, and fetches their data from it. */
final class WorkerSession implements Task.Sink, AutoCloseable {
    /** With more, work would wait longer for its first gather, and a letter could grow too large for the queue. */
    private static final int ITEMS_PER_FETCH = 8;

    private final Engine engine;
    private final Link link;

    private final ActorRef<Task> site;
    private final Map<Long, CompletableFuture<Fetched>> fetches = new HashMap<>();
    private volatile @Nullable OpenStage<?, ?> stage;
    private long lastFetch;
    private boolean closed;

    WorkerSession(Engine engine, Link link) {
        this.engine = engine;
        this.link = link;

        site = engine.spawn(
                Behaviors.setup(context -> {
                    Site local = new LocalSite(context, engine.threads());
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

    /** Turns to the stage of the orders that follow. */
    void enter(StageRecord stored) {
        Stage<?> next = (Stage<?>) RecordCodec.decodeNamed(stored.getStage());
        Fetch.Kind kind = next.stacking().readsShots() ? Fetch.Kind.SHOTS : Fetch.Kind.GATHERS;
        Supply<Gather> gathers = indices -> fetch(
                kind,
                indices,
                content -> RecordCodec.decode(content, PackedGather.class).unpacked());
        release();
        stage = OpenStage.of(
                stored,
                next,
                gathers,
                indices -> fetch(Fetch.Kind.PANELS, indices, content -> content),
                engine.threads().count());
    }

    private void release() {
        OpenStage<?, ?> open = stage;
        if (open != null) {
            open.clear();
        }
    }

    void start(Order order) {
        site.tell(new Task(
                order.getTicket(),
                Objects.requireNonNull(stage),
                order.hasPass() ? () -> (Pass<?, ?, ?>) RecordCodec.decodeNamed(order.getPass()) : null,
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
            release();
            engine.abort(cause);
        } else if (task.pass != null) {
            task.stage.forget(task.unit());
        }
        reply(task, Reply.newBuilder().setFailure(cause.toString()));
    }

    private void reply(Task task, Reply.Builder reply) {
        link.send(Letter.newBuilder().setReply(reply.setTicket(task.ticket)));
    }

    /** Asks the job now. An answer blocks the computing thread that wants it. */
    private <T> List<Supplier<T>> fetch(Fetch.Kind kind, int[] indices, Function<Struct, T> decoder) {
        List<Supplier<T>> answers = new ArrayList<>();
        for (int first = 0; first < indices.length; first += ITEMS_PER_FETCH) {
            List<Integer> asked = Arrays.stream(indices, first, Math.min(indices.length, first + ITEMS_PER_FETCH))
                    .boxed()
                    .toList();
            CompletableFuture<Fetched> answer =
                    send(Fetch.newBuilder().setKind(kind).addAllIndices(asked));
            IntStream.range(0, asked.size())
                    .forEach(i -> answers.add(() -> decoder.apply(contentOf(answer.join(), i))));
        }
        return answers;
    }

    private CompletableFuture<Fetched> send(Fetch.Builder request) {
        CompletableFuture<Fetched> answer = new CompletableFuture<>();
        synchronized (this) {
            if (closed) {
                return CompletableFuture.failedFuture(new WorkFailedException("the job has gone"));
            }
            fetches.put(++lastFetch, answer);
            request.setId(lastFetch);
        }
        link.send(Letter.newBuilder().setFetch(request));
        return answer;
    }

    private static Struct contentOf(Fetched fetched, int item) {
        if (fetched.getContentsCount() == 0) {
            throw new WorkFailedException("the job could not send its data: " + fetched.getFailure());
        }
        return fetched.getContents(item);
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
        release();
    }
}
