package beamvel.actors;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import beamvel.core.timing.Timeline;
import beamvel.messages.proto.Parting;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Lends this process to a job elsewhere.
 *
 * @param own where the job and the other workers reach this one; if empty, the address that leads to the job
 * @param patience how long to wait for a job, at the start and after losing it
 * @param stay whether to wait for another job when one has finished
 */
public record RemoteWorker(
        Endpoint job, Optional<Endpoint> own, Optional<ClusterKey> key, int threads, Duration patience, boolean stay) {
    /** A node that has got half into a cluster that then died would wait for ever, so it starts afresh. */
    private static final Duration LONGEST_KNOCK = Duration.ofSeconds(60);

    private static final Duration PAUSE = Duration.ofSeconds(1);

    /** How one stay in a cluster ended. Without a parting, no job answered. */
    private record Visit(boolean admitted, Optional<Parting> parting) {}

    public RemoteWorker {
        job.requireProtected(key);
        own.ifPresent(address -> address.requireProtected(key));
        if (job.port() == 0) {
            throw new BadInputException("--join " + job.host() + " names no port.", "Write --join HOST:PORT.");
        }
    }

    /** Returns when the job has finished. Throws if the worker is turned away, or waits in vain. */
    public void run(Consumer<String> note) {
        Endpoint address = own.orElseGet(this::addressTowardsJob);
        boolean finished = false;
        long deadline = 0;
        for (boolean fresh = true; fresh || System.nanoTime() - deadline < 0; ) {
            if (fresh) {
                note.accept("waiting up to " + patience.toSeconds() + " s for a job at " + job);
                deadline = System.nanoTime() + patience.toNanos();
            }
            Visit visit = visit(address, deadline, note);
            fresh = visit.admitted();
            if (visit.parting().isPresent()) {
                Parting parting = visit.parting().get();
                if (parting.getReason() == Parting.Reason.REFUSED) {
                    throw new BadInputException(
                            "the job at " + job + " turned this worker away: " + parting.getWhy() + ".",
                            visit.admitted() ? "Check this machine." : "Run the same build of beamvel on both.");
                }
                finished = parting.getReason() == Parting.Reason.FINISHED;
                note.accept(
                        finished
                                ? "the job has finished"
                                : parting.getWhy().isEmpty()
                                        ? "the job has stopped"
                                        : "lost the job: " + parting.getWhy());
                if (finished && !stay) {
                    return;
                }
                // Or it would join the cluster that is just closing.
                java.util.concurrent.locks.LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
        if (!finished) {
            throw new WorkFailedException("no job answered at " + job + " within " + patience.toSeconds() + " s.\n"
                    + "Check that it runs, that its --listen is spelt exactly so, that both or neither have --key, and"
                    + " that it can reach " + address.host() + ".");
        }
    }

    private Visit visit(Endpoint address, long deadline, Consumer<String> note) {
        CompletableFuture<Parting> parting = new CompletableFuture<>();
        AtomicBoolean admitted = new AtomicBoolean();
        MutualTls.Refusals refusals = new MutualTls.Refusals() {
            @Override
            public void ofCallee(String keyId) {
                if (!admitted.get()) {
                    parting.completeExceptionally(new BadInputException(
                            "the job at " + job + " has the key " + keyId + ", but this worker has "
                                    + key.orElseThrow().id() + ".",
                            "Give both the same file with --key."));
                }
            }
        };
        try (Engine engine = new Engine(threads, Timeline.fromNow().current());
                Node node = new Node(address, key, refusals)) {
            Runnable onAdmission = () -> {
                admitted.set(true);
                note.accept("joined the job at " + job + " with " + Text.count(threads, "thread"));
            };
            node.system.systemActorOf(WorkerAgent.create(engine, onAdmission, parting), "agent", Node.SERVING);
            node.join(job);
            long knocking = System.nanoTime();
            CompletableFuture<Optional<Parting>> end = parting.thenApply(Optional::of);
            Optional<Parting> words = engine.await(end, () -> {
                long now = System.nanoTime();
                if (!admitted.get()
                        && (now - deadline > 0 || now - knocking > LONGEST_KNOCK.toNanos() || node.hasLost(job))) {
                    end.complete(Optional.empty());
                }
            });
            return new Visit(admitted.get(), words);
        } catch (OutOfMemoryError e) {
            throw WorkFailedException.outOfMemory(e);
        }
    }

    /** Connecting a datagram socket sends nothing, but has the system choose the route. */
    private Endpoint addressTowardsJob() {
        if (job.isLoopback()) {
            return new Endpoint(job.host(), 0);
        }
        try (DatagramSocket socket = new DatagramSocket()) {
            socket.connect(new InetSocketAddress(InetAddress.getByName(job.host()), job.port()));
            InetAddress local = socket.getLocalAddress();
            String text = local.getHostAddress().replaceAll("%.*", "");
            return new Endpoint(local instanceof Inet6Address ? "[" + text + "]" : text, 0);
        } catch (IOException e) {
            throw new BadInputException(
                    "there is no way to " + job.host() + " (" + e + ").", "Check the address given to --join.");
        }
    }
}
