package beamvel.app.cli;

import beamvel.actors.ClusterKey;
import beamvel.actors.Endpoint;
import beamvel.actors.RemoteWorker;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "worker",
        description = "Lend this machine to a job that was started with --listen.",
        footer = "%nExample: beamvel worker --join node1:7355 --key cluster.key")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class WorkerCommand implements Runnable {
    /** Durations are counted in nanoseconds, which overflow after 292 years. */
    private static final Duration LONGEST_WAIT = Duration.ofDays(36_500);

    @Spec
    CommandSpec command;

    @Option(
            names = "--join",
            required = true,
            paramLabel = "HOST:PORT",
            description = "The job's --listen, spelt the same.")
    String job;

    @Option(names = "--key", paramLabel = "FILE", description = "The job's key. Any address but loopback needs it.")
    @Nullable
    Path key;

    @Mixin
    ThreadsOption threads;

    @Option(
            names = "--listen",
            paramLabel = "HOST[:PORT]",
            description = "Where the job reaches this worker. Default: the address that leads to the job, on any port.")
    @Nullable
    String own;

    @Option(
            names = "--wait",
            paramLabel = "TIME",
            converter = TimeSpan.class,
            defaultValue = "10m",
            description = "How long to wait for the job to start or to resume. Default: ${DEFAULT-VALUE}.")
    Duration patience;

    @Option(names = "--stay", description = "When a job has finished, wait for the next at the same address.")
    boolean stay;

    @Override
    public void run() {
        new RemoteWorker(
                        Endpoint.parse(job),
                        Optional.ofNullable(own).map(Endpoint::parse),
                        Optional.ofNullable(key).map(ClusterKey::read),
                        threads.count(),
                        Collections.min(List.of(patience, LONGEST_WAIT)),
                        stay)
                .run(command.commandLine().getErr()::println);
    }
}
