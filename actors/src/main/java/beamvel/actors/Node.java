package beamvel.actors;

import beamvel.core.BadInputException;
import beamvel.messages.proto.Frame;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.BootstrapSetup;
import org.apache.pekko.actor.setup.ActorSystemSetup;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.receptionist.ServiceKey;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Join;
import org.apache.pekko.cluster.typed.JoinSeedNodes;
import org.apache.pekko.remote.artery.tcp.SSLEngineProviderSetup;

/**
 * This process as a member of a Pekko cluster. It has an actor system of its own, so that the one that computes starts
 * quickly, never opens a port, and does not depend on the network.
 */
final class Node implements AutoCloseable {
    /** Under which the receptionist knows the job. */
    static final ServiceKey<Frame> JOB = ServiceKey.create(Frame.class, "beamvel-job");

    /** How often a link is checked. */
    static final Duration TICK = Duration.ofSeconds(1);

    /** For actors that read, decode or wait, and so must not hold up the heartbeats. */
    static final DispatcherSelector SERVING = DispatcherSelector.fromConfig("beamvel.serving");

    private static final String NAME = "beamvel";

    /** Long enough for last words to go out, and short enough to obey a signal. */
    private static final Duration CLOSING_TIME = Duration.ofSeconds(2);

    final ActorSystem<Void> system;

    Node(Endpoint address, Optional<ClusterKey> key, MutualTls.Refusals refusals) {
        address.requireProtected(key);
        ClassLoader loader = Node.class.getClassLoader();
        Config config = ConfigFactory.parseMap(Map.of(
                        "pekko.remote.artery.canonical.hostname", address.host(),
                        "pekko.remote.artery.canonical.port", address.port(),
                        "pekko.remote.artery.transport", key.isPresent() ? "tls-tcp" : "tcp"))
                .withFallback(ConfigFactory.parseResources(Node.class, "cluster.conf"))
                .withFallback(ConfigFactory.defaultReference(loader));
        ActorSystemSetup setup = ActorSystemSetup.create(
                BootstrapSetup.create(config).withClassloader(new ClusterClasses(loader, config)));
        if (key.isPresent()) {
            MutualTls tls = new MutualTls(key.get(), refusals);
            setup = setup.and(SSLEngineProviderSetup.create(unused -> tls));
        }
        try {
            system = ActorSystem.create(Behaviors.empty(), NAME, setup);
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new BadInputException(
                    "cannot listen on " + address + ": " + cause.getMessage(),
                    "Give --listen an address of this machine, with a port that is free.");
        }
    }

    /** With the port that was chosen, if any was left open. */
    Endpoint address() {
        Address own = system.address();
        return new Endpoint(own.getHost().orElseThrow(), own.getPort().orElseThrow());
    }

    void found() {
        Cluster.get(system).manager().tell(Join.create(system.address()));
    }

    /** Keeps trying until it has joined. */
    void join(Endpoint job) {
        Cluster.get(system).manager().tell(new JoinSeedNodes(List.of(addressOf(job))));
    }

    /** Whether a node was a member and has stopped answering. */
    boolean hasLost(Endpoint other) {
        return Cluster.get(system).state().getUnreachable().stream()
                .anyMatch(member -> member.address().equals(addressOf(other)));
    }

    private Address addressOf(Endpoint endpoint) {
        return new Address(system.address().protocol(), NAME, endpoint.host(), endpoint.port());
    }

    /** Whether an actor's node is a member that the failure detector has no doubts about. */
    static boolean isAlive(ActorRef<?> actor, ActorSystem<?> system) {
        ClusterEvent.CurrentClusterState state = Cluster.get(system).state();
        for (Member member : state.getMembers()) {
            if (member.address().equals(actor.path().address())
                    && !member.status().equals(MemberStatus.down())) {
                return !state.getUnreachable().contains(member);
            }
        }
        return false;
    }

    @Override
    public void close() {
        system.terminate();
        system.getWhenTerminated()
                .toCompletableFuture()
                .handle((done, failure) -> true)
                .completeOnTimeout(false, CLOSING_TIME.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
