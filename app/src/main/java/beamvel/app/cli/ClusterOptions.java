package beamvel.app.cli;

import beamvel.actors.ClusterKey;
import beamvel.actors.Endpoint;
import beamvel.actors.Listening;
import beamvel.core.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whether and where a job accepts workers. */
final class ClusterOptions {
    @Option(
            names = "--listen",
            paramLabel = "HOST:PORT",
            description = "Accept workers at this address. Any but loopback needs --key.")
    @Nullable
    String address;

    @Option(names = "--key", paramLabel = "FILE", description = "The key that workers must hold; see beamvel keys.")
    @Nullable
    Path key;

    @Option(names = "--min-workers", paramLabel = "N", description = "Begin only when this many workers have joined.")
    int leastWorkers;

    Optional<Listening> listening() {
        if (address == null && (key != null || leastWorkers != 0)) {
            throw new BadInputException(
                    "--key and --min-workers are for a job that accepts workers.", "Add --listen HOST:PORT.");
        }
        if (leastWorkers < 0) {
            throw new BadInputException("--min-workers cannot be " + leastWorkers + ".", "It must be 0 or more.");
        }
        return Optional.ofNullable(address)
                .map(text -> new Listening(
                        Endpoint.parse(text), Optional.ofNullable(key).map(ClusterKey::read), leastWorkers));
    }

    /** The words that make a resumed job reachable for the same workers. */
    List<String> arguments() {
        List<String> words = new ArrayList<>();
        if (address != null) {
            words.addAll(List.of("--listen", address));
        }
        if (key != null) {
            words.addAll(List.of("--key", key.toAbsolutePath().toString()));
        }
        return words;
    }
}
